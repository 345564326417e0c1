package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.sieveatlas.api.Sieve;

/** Plants a mistake in a sieve's real source and compiles it, so that no test keeps a copy that could drift. */
final class EditedSieve {
    private static final Path SOURCES =
            Path.of(System.getProperty("atlas.root"), "eratosthenes/src/main/java/org/sieveatlas/eratosthenes");
    private static final AtomicInteger SERIAL = new AtomicInteger();

    private EditedSieve() {}

    /** Returns the sieve with edits made: each is a text that occurs once in the source, then its replacement. */
    static Sieve of(Class<? extends Sieve> sieve, String... edits) {
        try {
            String source = Files.readString(SOURCES.resolve(sieve.getSimpleName() + ".java"));
            for (int i = 0; i < edits.length; i += 2) {
                int occurrences = source.split(Pattern.quote(edits[i]), -1).length - 1;
                assertEquals(1, occurrences, "occurrences of '" + edits[i] + "' in " + sieve.getSimpleName());
                source = source.replace(edits[i], edits[i + 1]);
            }
            String name = "Edited" + SERIAL.incrementAndGet();
            compile(name, source.replace(sieve.getSimpleName(), name));
            return Class.forName(sieve.getPackageName() + "." + name)
                    .asSubclass(Sieve.class)
                    .getConstructor()
                    .newInstance();
        } catch (IOException | URISyntaxException | ReflectiveOperationException failure) {
            throw new IllegalStateException("cannot edit " + sieve.getSimpleName(), failure);
        }
    }

    private static void compile(String name, String source)
            throws IOException, URISyntaxException, IllegalAccessException {
        Path api = Path.of(
                Sieve.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        Path folder = Files.createTempDirectory("edited-sieve");
        Path file = Files.writeString(folder.resolve(name + ".java"), source);
        String[] arguments = {"-proc:none", "-encoding", "UTF-8", "-cp", api.toString(), file.toString()};
        int status = ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments);
        Files.delete(file);
        // In order of name, a nested class comes before the class that needs it.
        try (Stream<Path> classes = Files.list(folder).sorted()) {
            for (Path compiled : classes.toList()) {
                MethodHandles.lookup().defineClass(Files.readAllBytes(compiled));
                Files.delete(compiled);
            }
        }
        Files.delete(folder);
        assertEquals(0, status, "the compiler's exit status");
    }
}

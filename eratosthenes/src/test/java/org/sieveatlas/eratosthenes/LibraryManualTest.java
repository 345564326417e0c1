package org.sieveatlas.eratosthenes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs a page's Java listings. Each comment in them is the value declared on its line, or else a line of output. */
class LibraryManualTest {
    private static final String PROGRAM = """
            import java.math.*;
            import java.util.*;
            import org.sieveatlas.api.*;
            import org.sieveatlas.eratosthenes.*;

            public class Listings {
                public static void run(java.io.PrintStream out) {
                    STATEMENTS
                }

                static Object shown(Object value) {
                    return value instanceof long[] array ? Arrays.toString(array) : value;
                }
            }
            """;

    @ParameterizedTest
    @ValueSource(strings = {"docs/library.adoc", "README.md"})
    void theListingsDoWhatTheirCommentsSay(String page, @TempDir Path folder) throws Exception {
        String text = Files.readString(Path.of(System.getProperty("atlas.root"), page));
        List<String> listings = matches("(?s)(?:\\[source,java]\n----|```java)\n(.*?\n)(?:----|```)\n", text);
        assertFalse(listings.isEmpty(), page + " has no listing");
        String code = "{\n" + String.join("} {\n", listings) + "}";
        String printing = code.replace("System.out", "out")
                .replaceAll("(?m)^(\\S+ (\\w+) = .*;) +// .*$", "$1 out.println(shown($2));");
        assertEquals(matches("// (.*)", code), outputOf(printing, folder), page);
    }

    private static List<String> matches(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> outputOf(String statements, Path folder) throws Exception {
        Path source = Files.writeString(folder.resolve("Listings.java"), PROGRAM.replace("STATEMENTS", statements));
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, output, output, "-proc:none", source.toString());
        assertEquals(0, status, output.toString(UTF_8));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, Primes.class.getClassLoader())) {
            loader.loadClass("Listings")
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(output, true, UTF_8));
        }
        return output.toString(UTF_8).lines().toList();
    }
}

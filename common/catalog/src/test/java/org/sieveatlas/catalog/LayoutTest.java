package org.sieveatlas.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;

/** Two rules that the compiler cannot enforce. */
class LayoutTest {
    private static final Path ROOT = Path.of(System.getProperty("atlas.root"));
    private static final List<String> TOOLS = List.of("common", "benchmarks", "cli", "site", "examples", "course");

    private static final Pattern INSIDES =
            Pattern.compile("org\\.sieveatlas\\.eratosthenes\\.(?!library\\.Internals\\b)[a-z]+\\.[\\w*]+");

    @TempDir
    Path scratch;

    @Test
    @Tag("every-sieve")
    void everySieveHasATestOfItsNameThatImplementsTheContract() throws IOException {
        for (Sieve sieve : Catalog.load().sieves()) {
            String name = sieve.getClass().getSimpleName() + "Test.java";
            boolean found = false;
            for (Path file : javaFiles(ROOT.resolve(sieve.description().family()))) {
                found |= file.endsWith(name) && Files.readString(file).contains("Contract");
            }
            assertTrue(found, sieve.description() + " needs a " + name + " that implements SieveContract");
        }
    }

    /** The tools run on the class path, where they could use any of the library's packages. */
    @Test
    void theToolsReachTheLibrarysInsidesThroughOneClass() throws IOException {
        for (String tool : TOOLS) {
            assertEquals(List.of(), usesOfInsides(ROOT.resolve(tool)), "add what they need to Internals");
        }
    }

    @Test
    void anotherWayInIsFound() throws IOException {
        String library = "import org.sieveatlas.eratosthenes.";
        write("Good.java", library + "Primes;" + library + "library.Internals.Tuplets;");
        assertEquals(List.of(), usesOfInsides(scratch));
        write("Bad.java", library + "tuned.Engine;");
        assertEquals(1, usesOfInsides(scratch).size());
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(
                Files.createDirectories(scratch.resolve("src/main/java")).resolve(name), text);
    }

    private static List<String> usesOfInsides(Path folder) throws IOException {
        List<String> uses = new ArrayList<>();
        for (Path file : javaFiles(folder)) {
            INSIDES.matcher(Files.readString(file)).results().forEach(use -> uses.add(file + ": " + use.group()));
        }
        return uses;
    }

    private static List<Path> javaFiles(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .filter(file -> !folder.relativize(file).toString().contains("target"))
                    .toList();
        }
    }
}

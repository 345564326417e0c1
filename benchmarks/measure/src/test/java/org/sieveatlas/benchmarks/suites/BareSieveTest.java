package org.sieveatlas.benchmarks.suites;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;

class BareSieveTest {
    @Test
    void isTheOriginalWithoutItsProbeCalls() throws IOException {
        Sieve original = Catalog.load().get(BareSieve.ORIGINAL);
        List<String> probed = code(original.description().family(), original.getClass());
        List<String> stripped = probed.stream()
                .filter(line -> !line.matches("probe\\.\\w+\\([^;]*\\);"))
                .toList();

        assertNotEquals(probed, stripped, "the original must have probe calls to take out");
        assertEquals(
                stripped,
                code("benchmarks/measure", BareSieve.class),
                "copy the change to BareSieve, then run ./bench idle-probe");
    }

    /** Returns the lines of the class's listing, without comments and indentation. */
    private static List<String> code(String module, Class<?> type) throws IOException {
        Path source = Path.of(
                System.getProperty("atlas.root"),
                module,
                "src/main/java",
                type.getName().replace('.', '/') + ".java");
        return Files.readAllLines(source).stream()
                .dropWhile(line -> !line.contains("tag::sieve[]"))
                .takeWhile(line -> !line.contains("end::sieve[]"))
                .map(line -> line.replaceAll("//.*", "").strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }
}

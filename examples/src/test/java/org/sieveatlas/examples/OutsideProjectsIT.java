package org.sieveatlas.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarFile;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sieveatlas.testkit.processes.Processes;

/** Runs what the separate projects have made. Maven has just built each of them against a private repository. */
@Tag("ci")
class OutsideProjectsIT {
    private static final Path ROOT = Path.of(System.getProperty("atlas.root"));
    private static final Path TARGET = ROOT.resolve("examples/target");
    private static final Path COMMAND = ROOT.resolve("cli/target/sieve.jar");
    private static final Path OWN_SIEVE = TARGET.resolve("projects/own-sieve/target/own-sieve-1.0.jar");
    private static final String VERSION = System.getProperty("atlas.version");
    private static final String MAIN = "com.example.facts/com.example.PrimeFacts";
    private static final String JARS = String.join(
            File.pathSeparator,
            TARGET.resolve("projects/using-primes/target/using-primes-1.0.jar").toString(),
            installed("sieve-eratosthenes"),
            installed("sieve-api"));
    private static final List<String> FACTS = List.of(
            "Primes up to a million: 78498",
            "The 10,000th prime: 104729",
            "The first prime after 10^12: 1000000000039",
            "The sum of the primes up to 100: 1060",
            "Primes up to 1,000, by Sundaram's sieve: 168");

    @Test
    void theContractRanOnTheOutsideSieve() throws IOException {
        // A build that finds no tests also succeeds, so look for one test from each of the two engines.
        String report =
                Files.readString(OWN_SIEVE.resolveSibling("surefire-reports/TEST-com.example.SixWheelTest.xml"));
        assertTrue(report.contains("<testcase name=\"resultsAtEverySmallN()"), "the sweep ran");
        assertTrue(report.contains("<testcase name=\"findsExactlyThePrimes"), "the property ran");
    }

    @Test
    void theCommandCountsWithTheOutsideSieve() throws Exception {
        assertEquals(List.of("78498"), sieve("count", "1e6", "--sieve", "six-wheel"));
    }

    @Test
    void theCommandTracesTheOutsideSieve() throws Exception {
        List<String> crossed = sieve("trace", "60", "--sieve", "six-wheel", "--format", "jsonl").stream()
                .filter(step -> step.contains("\"event\":\"cross\""))
                .map(step -> step.replaceAll(".*\"x\":(\\d+).*", "$1"))
                .toList();
        assertEquals(List.of("25", "35", "55", "49"), crossed);
    }

    @Test
    void theCommandComparesTheOutsideSieveWithItsOwn() throws Exception {
        List<String> rows = sieve("compare", "1e4", "--sieve", "six-wheel,eratosthenes-odd", "--format", "csv");
        assertTrue(
                rows.stream().anyMatch(row -> row.startsWith("six-wheel,") && row.contains(",1229,")), rows::toString);
    }

    @Test
    void theLibraryNeedsOnlyItsTwoJarsOnEitherPath() throws Exception {
        assertEquals(FACTS, lines(Processes.java("-cp", JARS, "com.example.PrimeFacts")));
        assertEquals(FACTS, lines(Processes.java("-p", JARS, "-m", MAIN)));
    }

    @Test
    void theModularProjectLinksIntoAnImage(@TempDir Path folder) throws Exception {
        Path image = folder.resolve("image");
        String[] options = {"-p", JARS, "--add-modules", "com.example.facts", "--output", image.toString()};
        assertEquals(0, ToolProvider.findFirst("jlink").orElseThrow().run(System.out, System.err, options));
        assertEquals(FACTS, lines(Processes.of(image.resolve("bin/java").toString(), "-m", MAIN)));
    }

    @Test
    void eachJarCarriesTheLicencesOfWhatItHolds() throws IOException {
        try (JarFile library = new JarFile(installed("sieve-api"));
                JarFile command = new JarFile(COMMAND.toFile())) {
            assertNotNull(library.getEntry("META-INF/LICENSE"));
            for (String name : List.of("LICENSE", "NOTICE", "Apache-2.0.txt")) {
                assertNotNull(command.getEntry("META-INF/" + name), name);
            }
        }
    }

    private static String installed(String artifact) {
        Path folder = TARGET.resolve("repository/org/sieveatlas/" + artifact + "/" + VERSION);
        return folder.resolve(artifact + "-" + VERSION + ".jar").toString();
    }

    private static List<String> sieve(String... arguments) throws IOException, InterruptedException {
        ProcessBuilder command = Processes.java("-jar", COMMAND.toString());
        command.command().addAll(List.of(arguments));
        command.command().addAll(List.of("--jar", OWN_SIEVE.toString()));
        return lines(command);
    }

    private static List<String> lines(ProcessBuilder command) throws IOException, InterruptedException {
        return Processes.run(command).outIfSuccessful().lines().toList();
    }
}

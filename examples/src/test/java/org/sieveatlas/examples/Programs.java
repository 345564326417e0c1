package org.sieveatlas.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs a program as a process, requires that it succeeds, and returns the lines that it printed. */
final class Programs {
    static final Path ROOT = Path.of(System.getProperty("atlas.root"));
    static final Path TARGET = ROOT.resolve("examples/target");

    /** The jar of the example project that has a sieve of its own. */
    static final Path OWN_SIEVE = TARGET.resolve("projects/own-sieve/target/own-sieve-1.0.jar");

    /** What every program finds on its standard input. */
    private static final String INPUT = "id,n\n1,12\n2,97\n";

    private Programs() {}

    static List<String> sieve(List<String> arguments) throws IOException, InterruptedException {
        List<String> all = new ArrayList<>(
                List.of("-jar", ROOT.resolve("cli/target/sieve.jar").toString()));
        all.addAll(arguments);
        return java(Path.of(System.getProperty("java.home")), all);
    }

    static List<String> java(Path home, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(home.resolve("bin/java").toString(), "-XX:TieredStopAtLevel=1"));
        command.addAll(arguments);
        Path input = Files.writeString(TARGET.resolve("input.txt"), INPUT);
        Path output = TARGET.resolve("output.txt");
        Path errors = TARGET.resolve("errors.txt");
        Process process = new ProcessBuilder(command)
                .redirectInput(input.toFile())
                .redirectOutput(output.toFile())
                .redirectError(errors.toFile())
                .start();
        try {
            assertTrue(process.waitFor(2, TimeUnit.MINUTES), command + " ends");
        } finally {
            process.destroyForcibly();
        }
        assertEquals(0, process.exitValue(), command + ": " + Files.readString(errors));
        return Files.readAllLines(output);
    }
}

package org.sieveatlas.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Runs the packaged command, and other programs, as processes. */
public final class Processes {
    public static final Path JAR = Outcome.ROOT.resolve("cli/target/sieve.jar").toAbsolutePath();

    private Processes() {}

    public static ProcessBuilder of(String... command) {
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(List.of(command)));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS"));
        return builder;
    }

    public static ProcessBuilder java(String... arguments) {
        ProcessBuilder builder = of(arguments);
        builder.command()
                .add(0, Path.of(System.getProperty("java.home"), "bin", "java").toString());
        return builder;
    }

    public static ProcessBuilder sieve(String commandLine) {
        ProcessBuilder builder = java("-jar", JAR.toString());
        builder.command().addAll(List.of(Outcome.words(commandLine)));
        return builder;
    }

    public static Outcome run(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        try {
            process.getOutputStream().close();
            CompletableFuture<String> out = readInBackground(process.getInputStream());
            CompletableFuture<String> err = readInBackground(process.getErrorStream());
            assertTrue(process.waitFor(1, TimeUnit.HOURS), builder.command() + " ends");
            return new Outcome(process.exitValue(), out.join(), err.join());
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    private static CompletableFuture<String> readInBackground(InputStream stream) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return new String(stream.readAllBytes(), UTF_8);
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                },
                task -> new Thread(task).start());
    }
}

package org.sieveatlas.testkit.processes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Starts every process of the atlas's own tests, and sees that it ends. It is not part of the testkit's API. */
public final class Processes {
    /** The same as a test's, which the root POM sets. */
    private static final long LIMIT_MINUTES = Long.getLong("atlas.minutes", 5);

    /** Each of these would change how a child JVM or Maven runs. */
    private static final List<String> NOT_INHERITED =
            List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "MAVEN_PROJECTBASEDIR");

    /** How a process ended, and what it wrote to standard output and standard error. */
    public record Outcome(int status, String out, String err) {
        /** Returns the output, after failing the test if the status was not 0. */
        public String outIfSuccessful() {
            assertEquals(0, status, out + err);
            return out;
        }
    }

    /** A process that is killed, with its children, at the time limit or when this is closed. */
    public record Running(Process process) implements AutoCloseable {
        @Override
        public void close() {
            if (process.isAlive()) { // Otherwise its number may be another's by now.
                List<ProcessHandle> children = process.descendants().toList();
                process.destroyForcibly().onExit().join();
                children.forEach(ProcessHandle::destroyForcibly);
            }
        }
    }

    private Processes() {}

    /** Returns a command that will find this JDK in {@code JAVA_HOME}. */
    public static ProcessBuilder of(String... words) {
        ProcessBuilder command = new ProcessBuilder(words);
        command.environment().put("JAVA_HOME", System.getProperty("java.home"));
        command.environment().keySet().removeAll(NOT_INHERITED);
        return command;
    }

    /** Returns a command that runs this JDK's launcher. */
    public static ProcessBuilder java(String... arguments) {
        ProcessBuilder command =
                of(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.command().addAll(List.of(arguments));
        return command;
    }

    /** Returns a command that runs a class of the tests in a new JVM with these flags. */
    public static ProcessBuilder java(List<String> flags, Class<?> main, String... arguments) {
        ProcessBuilder command = java(flags.toArray(String[]::new));
        command.command().addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.command().addAll(List.of(arguments));
        return command;
    }

    /** Starts a process for a test that talks to it. */
    public static Running start(ProcessBuilder command) throws IOException {
        Running running = new Running(command.start());
        CompletableFuture.delayedExecutor(LIMIT_MINUTES, TimeUnit.MINUTES).execute(running::close);
        return running;
    }

    /** Runs a process to its end, with no input. */
    public static Outcome run(ProcessBuilder command) throws IOException, InterruptedException {
        try (Running running = start(command)) {
            Process process = running.process();
            process.getOutputStream().close();
            CompletableFuture<String> out = readInBackground(process.getInputStream());
            CompletableFuture<String> err = readInBackground(process.getErrorStream());
            return new Outcome(process.waitFor(), out.join(), err.join());
        }
    }

    private static CompletableFuture<String> readInBackground(InputStream stream) {
        return CompletableFuture.supplyAsync(() -> read(stream), task -> new Thread(task).start());
    }

    private static String read(InputStream stream) {
        try {
            return new String(stream.readAllBytes(), UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

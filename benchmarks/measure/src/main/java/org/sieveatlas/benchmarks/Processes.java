package org.sieveatlas.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Starts other programs. */
public final class Processes {
    /** The launcher of the running JDK. */
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Processes() {}

    /** Returns the command that runs {@code main} on this JVM's JDK and class path. */
    public static List<String> java(List<String> options, Class<?> main, List<String> arguments) {
        List<String> program = List.of("-cp", System.getProperty("java.class.path"), main.getName());
        return Stream.of(List.of(JAVA), options, program, arguments)
                .flatMap(List::stream)
                .toList();
    }

    /**
     * Runs a process to its end, and returns what it printed. Errors come through a pipe, so it draws no progress bar.
     *
     * @throws MeasurementException if it cannot be started, or fails
     */
    public static String output(ProcessBuilder builder) {
        try {
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            String errors = new String(process.getErrorStream().readAllBytes(), UTF_8).strip();
            int status = process.onExit().join().exitValue();
            if (status != 0) {
                throw new MeasurementException(builder.command().get(0) + " ended with status " + status + ": "
                        + (errors + "\n" + output).strip());
            }
            return output;
        } catch (IOException failure) {
            throw new MeasurementException(failure.getMessage());
        }
    }

    /** A child may hold many gigabytes, and must not outlive an interrupted run. */
    public static void endChildrenAtExit() {
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly)));
    }
}

package org.sieveatlas.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** How forks are started. */
public final class Jvm {
    /** The launcher of the running JDK. */
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private Jvm() {}

    /**
     * Returns the options of the fork with this number. A loop that straddles two cache lines of code runs slower, so
     * each fork gets its loops in another place: one more prefetch at each allocation moves all the code after it.
     */
    static List<String> options(Heap heap, int placement) {
        return Stream.concat(heap.jvmOptions().stream(), Stream.of("-XX:AllocatePrefetchLines=" + (placement + 1)))
                .toList();
    }

    /** Returns the command that runs {@code main} on this JVM's JDK and class path. */
    public static List<String> command(List<String> options, Class<?> main, String... arguments) {
        List<String> command = new ArrayList<>(List.of(JAVA));
        command.addAll(options);
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        command.addAll(List.of(arguments));
        return command;
    }

    /** Starts that command, with its errors in its output. */
    static Process start(List<String> options, Class<?> main, String... arguments) {
        try {
            return new ProcessBuilder(command(options, main, arguments))
                    .redirectErrorStream(true)
                    .start();
        } catch (IOException failure) {
            throw new MeasurementException("could not start a JVM: " + failure.getMessage());
        }
    }
}

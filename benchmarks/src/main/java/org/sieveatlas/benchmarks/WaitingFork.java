package org.sieveatlas.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sieveatlas.benchmarks.suites.TurnTaker;

/** A running {@link TurnTaker}, which works only when it is given a turn. */
final class WaitingFork implements AutoCloseable {
    private final long n;
    private final Process process;
    private final BufferedReader answers;

    WaitingFork(TurnTaker.Version version, long n, List<String> jvmOptions) {
        this.n = n;
        this.process = Jvm.start(jvmOptions, TurnTaker.class, version.name(), Long.toString(n));
        this.answers = process.inputReader(UTF_8);
    }

    /** Gives the fork a turn, and returns the nanoseconds of one run. */
    double takeTurn() {
        try {
            process.getOutputStream().write('\n');
            process.getOutputStream().flush();
            String[] figures = answer().split(" ", -1);
            SieveRun.checkAnswer(n, Long.parseLong(figures[0]));
            return Long.parseLong(figures[1]);
        } catch (IOException failure) {
            throw new MeasurementException("lost one of its JVMs: " + failure.getMessage());
        }
    }

    private String answer() throws IOException {
        List<String> other = new ArrayList<>();
        for (String line = answers.readLine(); line != null; line = answers.readLine()) {
            if (line.startsWith(TurnTaker.MARKER)) {
                return line.substring(TurnTaker.MARKER.length());
            }
            other.add(line);
        }
        throw new IOException("it ended early. " + String.join(" ", other));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }
}

package org.sieveatlas.benchmarks;

import static java.util.stream.Collectors.joining;

/** A fork failed, or a sieve gave a wrong answer. The message is fit to show a user. */
public final class MeasurementException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MeasurementException(String message) {
        super(message);
    }

    /** Keeps the lines of a JVM's output that say what went wrong, without JMH's own and the frames of a stack trace. */
    static MeasurementException fromOutput(String output) {
        return new MeasurementException(output.lines()
                .filter(line -> !line.matches("(#|Iteration|\\s+at |\\s+\\.\\.\\. ).*|\\s*"))
                .collect(joining("\n  ", "failed: ", "")));
    }
}

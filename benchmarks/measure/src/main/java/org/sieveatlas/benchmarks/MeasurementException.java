package org.sieveatlas.benchmarks;

/** A fork failed, or a sieve gave a wrong answer. The message is fit to show a user. */
public final class MeasurementException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public MeasurementException(String message) {
        super(message);
    }
}

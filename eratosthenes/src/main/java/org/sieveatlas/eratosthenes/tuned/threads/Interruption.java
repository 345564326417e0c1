package org.sieveatlas.eratosthenes.tuned.threads;

import java.util.concurrent.CancellationException;

/** How long work is stopped from outside. Every long loop asks one of these. */
public final class Interruption {
    /** Stops only the thread that is interrupted. */
    public static final Interruption OWN_THREAD = new Interruption(false);

    private final boolean shared;
    private volatile boolean seen;

    private Interruption(boolean shared) {
        this.shared = shared;
    }

    /** Returns one for threads that have no leader, as in a parallel stream: when one is interrupted, all stop. */
    public static Interruption shared() {
        return new Interruption(true);
    }

    /** Throws if this thread is interrupted, and leaves it so. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw cancellation();
        }
    }

    /** Does the same, and also throws if a thread that shares this was found interrupted. */
    public void checkAll() {
        if (seen || Thread.currentThread().isInterrupted()) {
            seen = shared;
            throw cancellation();
        }
    }

    private static CancellationException cancellation() {
        return new CancellationException("the sieve was interrupted");
    }
}

package org.sieveatlas.eratosthenes.library.counting;

import java.util.function.DoubleConsumer;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * Counts the primes up to any {@code long} without listing them, by the method of Lagarias, Miller and Odlyzko with
 * refinements of Deléglise, Rivat and Gourdon. Time grows about as x^(2/3), and memory about as x^(1/3).
 */
public final class TunedCounter {
    private final int threads;
    private final long maxBytes;

    /** Makes a counter that takes smaller tables and fewer threads, and so more time, to stay within the memory. */
    public TunedCounter(int threads, long maxBytes) {
        if (threads < 1) {
            throw new IllegalArgumentException(threads + " is too few threads: the counter needs at least 1");
        }
        this.threads = threads;
        this.maxBytes = maxBytes;
    }

    /** Estimates the time of a count to x, as how many numbers the tuned sieve would count in that time. */
    public static double cost(long x) {
        return x < Plan.LEAST_X ? 0 : 1e6 + 1.5 * Math.pow((double) x, 2.0 / 3);
    }

    /** Returns the number of primes up to {@code x}, counted on the calling thread. */
    public static long count(long x) {
        return new TunedCounter(1, Long.MAX_VALUE).count(x, fraction -> {});
    }

    /**
     * Returns the number of primes up to {@code x}. On the calling thread it tells {@code progress} what fraction is
     * done; the fractions never fall, and the last is 1.
     *
     * @throws java.util.concurrent.CancellationException if the calling thread is interrupted, which it stays
     */
    public long count(long x, DoubleConsumer progress) {
        Interruption.check();
        if (check(x) < Plan.LEAST_X) {
            progress.accept(1);
            return new PrimeTable(Plan.LEAST_X).pi(x);
        }
        return new Sweep(Plan.of(x, threads, maxBytes), progress).count();
    }

    /** Returns the most memory that a count to x holds. It is above the counter's limit only if nothing less will do. */
    public long bytesNeeded(long x) {
        return Plan.of(Math.max(check(x), Plan.LEAST_X), threads, maxBytes).bytes();
    }

    private static long check(long x) {
        if (x < 0) {
            throw new IllegalArgumentException(x + " is negative: the counter takes bounds from 0 to 2^63-1");
        }
        return x;
    }
}

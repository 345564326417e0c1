package org.sieveatlas.eratosthenes.library;

import java.util.function.LongBinaryOperator;
import org.sieveatlas.eratosthenes.tuned.Engine;

/**
 * Keeps the tuned sieve within a share of the heap: first with fewer threads, and then by taking the window in slices,
 * which costs time because each slice finds its sieving primes again.
 */
final class Slicer implements LongBinaryOperator {
    /** A narrower slice saves no memory worth having. */
    static final long NARROWEST = 1 << 18;

    private final int maxThreads;
    private final HeapShare share;

    // Those of the latest slice.
    int threads;
    long bytes;

    Slicer(int maxThreads, HeapShare share) {
        this.maxThreads = maxThreads;
        this.share = share;
    }

    /**
     * Plans a slice from {@code start} that goes no further than {@code stop}, and returns where it stops.
     *
     * @throws IllegalArgumentException if it is the first, and there is no memory even for the narrowest
     */
    @Override
    public long applyAsLong(long start, long stop) {
        long span = stop - start;
        long least = Engine.bytesNeeded(stop - Math.min(span, NARROWEST), stop, 1);
        bytes = share.take(least, span > NARROWEST ? Engine.bytesWanted(start, stop, maxThreads) : least);
        if (bytes == 0) {
            throw new IllegalArgumentException("sieving to " + stop + " " + HeapShare.shortage(least));
        }
        threads = maxThreads;
        while (span > NARROWEST && Engine.bytesNeeded(start, start + span, threads) > bytes) {
            span /= threads > 1 ? 1 : 2;
            threads = Math.max(1, threads / 2);
        }
        return start + span;
    }
}

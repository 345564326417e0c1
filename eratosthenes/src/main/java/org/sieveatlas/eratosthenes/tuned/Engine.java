package org.sieveatlas.eratosthenes.tuned;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Probe;

/** The way in to the tuned sieve. Bounds must not be negative, and a start above the stop is an empty window. */
public final class Engine {
    final int threads;
    final long maxBytes;
    final Tuning tuning;

    /** Makes an engine that uses at most this many threads, and takes more than it needs only within these bytes. */
    public Engine(int threads, long maxBytes) {
        this(threads, maxBytes, Tuning.DEFAULT);
    }

    Engine(int threads, long maxBytes, Tuning tuning) {
        this.threads = threads;
        this.maxBytes = maxBytes;
        this.tuning = tuning;
    }

    /**
     * Passes the first member of each tuplet within the window to the consumer, in order and on the calling thread.
     * If the consumer is null, it returns their number instead.
     */
    public long find(Tuplet tuplet, long start, long stop, LongConsumer firstMembers, Probe probe) {
        return start > stop ? 0 : new SegmentScheduler(this, tuplet, start, stop, firstMembers, probe).execute();
    }

    /** Returns the most memory that the window needs on this many threads. */
    public static long bytesNeeded(long start, long stop, int threads) {
        return new MemoryEstimate(Tuning.DEFAULT).window(start, stop, threads);
    }

    /** Returns the most memory that the window can use: a wide, far one is quicker if it keeps its sieving primes. */
    public static long bytesWanted(long start, long stop, int threads) {
        return bytesNeeded(start, stop, threads) + KeptPrimes.bytes(start, stop, threads, Tuning.DEFAULT);
    }
}

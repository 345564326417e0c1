package org.sieveatlas.eratosthenes;

import java.util.Objects;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.ParallelSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.eratosthenes.tuned.Engine;
import org.sieveatlas.eratosthenes.tuned.Tuplet;

/**
 * The sieve of Eratosthenes at full speed, on any window of non-negative {@code long}s. Time is that of the window
 * plus that of the primes up to its root; memory follows the root, not the window.
 *
 * <p>Consumers and probes are called on the calling thread only. A probe hears of segments that are disjoint, in
 * increasing order and cover the window, each when its share of the sieving is done. If the calling thread is
 * interrupted, the call throws {@link java.util.concurrent.CancellationException} and leaves the thread interrupted.
 *
 * @see <a href="{@docRoot}/../sieves/eratosthenes-tuned.html">Its page</a>,
 *     eratosthenes/src/site/sieves/eratosthenes-tuned.adoc
 * @since 1.0.0
 */
public final class TunedEratosthenes implements ParallelSieve {
    private static final Description DESCRIPTION = Description.of("eratosthenes-tuned")
            .title("Tuned Eratosthenes")
            .family("eratosthenes")
            .summary("A wheel of bit planes, patterns, cache tiles, buckets and threads")
            .credit("After Bays and Hudson, 1977, Oliveira e Silva, 2001, and Walisch's primesieve")
            .time("O(n log log n), while a segment is longer than √n")
            .space("O(√n) bytes")
            .maxLimit(Long.MAX_VALUE, "that is the largest long")
            .bytes(n -> Engine.bytesNeeded(0, n, 1))
            .parent("eratosthenes-bucket", "add a wheel, patterns and threads")
            .tuned()
            .coarse()
            .build();

    private final int threads;

    /** Makes a sieve that works on the calling thread alone. */
    public TunedEratosthenes() {
        this(1);
    }

    private TunedEratosthenes(int threads) {
        if (threads < 1) {
            throw new IllegalArgumentException(threads + " is too few threads: the sieve needs at least 1");
        }
        this.threads = threads;
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public TunedEratosthenes withThreads(int threads) {
        return new TunedEratosthenes(threads);
    }

    @Override
    public void forEachPrime(long start, long stop, LongConsumer primes, Probe probe) {
        find(start, stop, Objects.requireNonNull(primes, "primes"), probe);
    }

    @Override
    public long count(long start, long stop, Probe probe) {
        return find(start, stop, null, probe);
    }

    @Override
    public long bytesNeeded(long start, long stop) {
        return Engine.bytesNeeded(DESCRIPTION.check(start), DESCRIPTION.check(stop), threads);
    }

    private long find(long start, long stop, LongConsumer primes, Probe probe) {
        // A wide window far from 0 is quicker with more than it needs, and may take up to half of what is free.
        Runtime heap = Runtime.getRuntime();
        long free = heap.maxMemory() - heap.totalMemory() + heap.freeMemory();
        return new Engine(threads, free / 2)
                .find(Tuplet.SINGLE, DESCRIPTION.check(start), DESCRIPTION.check(stop), primes, probe);
    }
}

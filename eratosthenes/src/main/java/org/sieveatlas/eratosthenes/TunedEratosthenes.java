package org.sieveatlas.eratosthenes;

import java.util.Objects;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.ParallelSieve;
import org.sieveatlas.api.Probe;

/**
 * The sieve of Eratosthenes at full speed, on any window of non-negative {@code long}s. Time is that of the window
 * plus that of the primes up to its root; memory follows the root, not the window.
 *
 * <p>Consumers and probes are called on the calling thread only. A probe hears of segments that are disjoint, in
 * increasing order and cover the window, each when its share of the sieving is done. If the calling thread is
 * interrupted, the call throws {@link java.util.concurrent.CancellationException} and leaves the thread interrupted.
 */
public final class TunedEratosthenes implements ParallelSieve {
    // A map of the parts. A Run cuts the window into Segments and hands them to a Crew of threads. A Wheel splits a
    // segment into Planes, one for each residue class. A PlaneSieve sieves a plane from Patterns and by Crossing,
    // which is all that a count needs. For primes in order, a Workspace interleaves eight planes in a Bitmap and
    // finishes it through Buckets or by MillerRabin. A PrimeCursor does that on demand, and supplies the
    // SievingPrimes. Tuning holds the constants, and Footprint adds up the memory.

    private static final Description DESCRIPTION = Description.of("eratosthenes-tuned")
            .title("Tuned Eratosthenes")
            .family("eratosthenes")
            .summary("A wheel of bit planes, patterns, cache tiles, buckets and threads")
            .credit("After Bays and Hudson, 1977, Oliveira e Silva, 2001, and Walisch's primesieve")
            .time("O(n log log n)")
            .space("O(√n) bytes")
            .maxLimit(Long.MAX_VALUE, "that is the largest long")
            .bytes(n -> new Footprint(Tuning.DEFAULT).window(0, n, 1))
            .parent("eratosthenes-segmented", "add a wheel, patterns and buckets")
            .tuned()
            .coarse()
            .build();

    private final int threads;
    private final Tuning tuning;

    /** Makes a sieve that works on the calling thread alone. */
    public TunedEratosthenes() {
        this(1, Tuning.DEFAULT);
    }

    TunedEratosthenes(int threads, Tuning tuning) {
        if (threads < 1) {
            throw new IllegalArgumentException(threads + " is too few threads: the sieve needs at least 1");
        }
        this.threads = threads;
        this.tuning = tuning;
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public TunedEratosthenes withThreads(int threads) {
        return new TunedEratosthenes(threads, tuning);
    }

    @Override
    public void forEachPrime(long start, long stop, LongConsumer primes, Probe probe) {
        run(start, stop, Objects.requireNonNull(primes, "primes"), probe);
    }

    @Override
    public long count(long start, long stop, Probe probe) {
        return run(start, stop, null, probe);
    }

    @Override
    public long bytesNeeded(long start, long stop) {
        return new Footprint(tuning).window(DESCRIPTION.check(start), DESCRIPTION.check(stop), threads);
    }

    private long run(long start, long stop, LongConsumer primes, Probe probe) {
        if (DESCRIPTION.check(start) > DESCRIPTION.check(stop)) {
            return 0;
        }
        return new Run(start, stop, threads, tuning, primes, probe).execute();
    }
}

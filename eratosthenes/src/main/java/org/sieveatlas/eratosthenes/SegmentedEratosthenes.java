package org.sieveatlas.eratosthenes;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.WindowSieve;

/**
 * The classic sieve, one segment at a time, for any window of {@code long}. It holds one segment and the primes up to
 * the root of the stop. Time n log log n while a segment is as long as that root.
 *
 * <p>The sieve finds those <em>sieving primes</em> by calling itself for the root. In each segment, a prime starts at
 * its square or at its first multiple there, whichever is later.
 *
 * @see <a href="{@docRoot}/../sieves/eratosthenes-segmented.html">Its page</a>,
 *     eratosthenes/src/site/sieves/eratosthenes-segmented.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class SegmentedEratosthenes implements WindowSieve {
    /** Every sieving prime pays one division a segment, so a segment may fill a good part of the largest cache. */
    private static final int MAX_SEGMENT = 4 << 20;

    private static final Description DESCRIPTION = Description.of("eratosthenes-segmented")
            .title("Segmented Eratosthenes")
            .family("eratosthenes")
            .summary("The classic sieve in segments that fit the cache, for any window")
            .credit("After Singleton, 1969, and Bays and Hudson, 1977")
            .time("O(n log log n + π(√n) · n / Δ), for segments of Δ")
            .space("O(√n) bytes")
            .maxLimit(Long.MAX_VALUE, "it is the largest long")
            .bytes(SegmentedEratosthenes::bytes)
            .promises(Promise.CROSSES_EVERY_COMPOSITE, Promise.CROSSES_BY_PRIMES)
            .parent("eratosthenes-classic", "sieve one segment at a time")
            .rounds("the prime {value}")
            .build();

    private final int maxSegment;

    /** Makes the sieve, whose segments are twice the root of the stop and at most 4 MiB. */
    public SegmentedEratosthenes() {
        this(MAX_SEGMENT);
    }

    SegmentedEratosthenes(int maxSegment) {
        this.maxSegment = maxSegment;
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // The loop keeps done, the last number dealt with, because the start of the next segment could overflow a long. The
    // distance from low up to a multiple of p is -low mod p: floorMod gives it, where % would be negative.
    // tag::sieve[]
    @Override
    public void forEachPrime(long start, long stop, LongConsumer primes, Probe probe) {
        long done = Math.max(DESCRIPTION.check(start), 2) - 1;
        if (done >= DESCRIPTION.check(stop)) {
            return;
        }
        long root = Bounds.floorSqrt(stop);
        RootPrimes sieving = new RootPrimes(root);
        forEachPrime(root, sieving); // <1>
        boolean[] crossed = new boolean[(int) Math.min(2 * root, maxSegment)];
        while (done < stop) { // <2>
            // Invariant: exactly the primes from start to done have been passed on.
            long low = done + 1;
            int length = (int) Math.min(crossed.length, stop - done);
            long high = done + length;
            Arrays.fill(crossed, false); // flag i stands for low + i
            probe.segment(low, high);
            for (int j = 0; j < sieving.size() && sieving.square(j) <= high; j++) { // <3>
                long p = sieving.get(j);
                long first = Math.max(p * p - low, Math.floorMod(-low, p));
                probe.round(p);
                for (long i = first; i < length; i += p) {
                    crossed[(int) i] = true;
                    probe.cross(low + i, p);
                }
            }
            for (int i = 0; i < length; i++) {
                if (!crossed[i]) {
                    primes.accept(low + i);
                }
            }
            done = high;
        }
    }
    // end::sieve[]

    /** The run that finds the sieving primes needs less than the segment, which is made after it. */
    private static long bytes(long stop) {
        long root = Bounds.floorSqrt(stop);
        return Integer.BYTES * Bounds.maxPrimeCount(root) + Math.min(2 * root, MAX_SEGMENT);
    }

    /** The primes up to a root, which is below 2^32: each is kept as an unsigned {@code int}. */
    static final class RootPrimes implements LongConsumer {
        private final int[] primes;
        private int size;

        RootPrimes(long root) {
            primes = new int[(int) Bounds.maxPrimeCount(root)];
        }

        @Override
        public void accept(long p) {
            primes[size++] = (int) p;
        }

        int size() {
            return size;
        }

        long get(int j) {
            return primes[j] & 0xFFFF_FFFFL;
        }

        long square(int j) {
            return get(j) * get(j);
        }
    }
}

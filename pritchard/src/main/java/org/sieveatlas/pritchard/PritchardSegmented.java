package org.sieveatlas.pritchard;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.WindowSieve;

/**
 * A segmented sieve whose primes multiply only the numbers on a wheel. The wheel is fixed for a run, and is the
 * largest no longer than the root of the stop, which makes the time linear. Space follows that root.
 *
 * <p>The first k primes make the wheel, and the others up to the root are the sieving primes. Each keeps its cofactor
 * from one segment to the next, and moves it on by the wheel's gaps. The flags of the numbers off the wheel are never
 * set and never read.
 *
 * @see <a href="{@docRoot}/../sieves/pritchard-segmented.html">Its page</a>,
 *     pritchard/src/site/sieves/pritchard-segmented.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class PritchardSegmented implements WindowSieve {
    /** Flags that fit a level-2 cache. */
    private static final int CACHED_FLAGS = 1 << 18;

    private static final Description DESCRIPTION = Description.of("pritchard-segmented")
            .title("Segmented wheel sieve")
            .family("pritchard")
            .summary("Segment by segment, with cofactors from a wheel that grows with n")
            .credit("After Paul Pritchard, 1983")
            .time("O(n)")
            .space("O(√n)")
            .maxLimit((1L << 62) - 1, "its sieving primes must fit an int")
            .bytes(PritchardSegmented::bytes)
            .promises(Promise.CROSSES_BY_PRIMES)
            .parent("pritchard-wheel", "fix the wheel, sieve in segments")
            .rounds("the prime {value}")
            .build();

    private final IntUnaryOperator sizeForRoot;

    /** Makes the sieve, which chooses its wheel and its segments for each stop. */
    public PritchardSegmented() {
        this(PritchardSegmented::segmentSize);
    }

    /** Lets a test force tiny segments. */
    PritchardSegmented(IntUnaryOperator sizeForRoot) {
        this.sizeForRoot = sizeForRoot;
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // A prime's first cofactor is the least number on the wheel that is at least the prime, and whose product is in the
    // window: (first - 1) / p + 1 is first / p, rounded up.
    // tag::sieve[]
    @Override
    public void forEachPrime(long start, long stop, LongConsumer primes, Probe probe) {
        long first = Math.max(DESCRIPTION.check(start), 2);
        if (DESCRIPTION.check(stop) < first) {
            return;
        }
        int root = (int) Bounds.floorSqrt(stop);
        int[] pr = primesUpTo(root);
        int k = FixedWheel.primesWithin(root); // <1>
        FixedWheel wheel = new FixedWheel(k);
        for (int j = 0; j < k; j++) {
            probe.skip(pr[j]);
            if (pr[j] >= first) {
                primes.accept(pr[j]);
            }
        }
        long[] cofactor = new long[pr.length]; // the next that each prime will multiply
        for (int j = k; j < pr.length; j++) {
            cofactor[j] = wheel.ceiling(Math.max(pr[j], (first - 1) / pr[j] + 1)); // <2>
        }
        boolean[] crossed = new boolean[sizeForRoot.applyAsInt(root)];
        for (long low = first; low <= stop; low += crossed.length) {
            // Invariant: cofactor[j] is the least f on the wheel with
            // f >= pr[j] and pr[j] * f >= low.
            long high = Math.min(low + crossed.length - 1, stop);
            probe.segment(low, high);
            Arrays.fill(crossed, false);
            for (int j = k; j < pr.length && (long) pr[j] * pr[j] <= high; j++) {
                long p = pr[j];
                long f = cofactor[j];
                probe.round(p);
                for (int r = wheel.position(f); p * f <= high; r = wheel.turn(r)) { // <3>
                    crossed[(int) (p * f - low)] = true;
                    probe.cross(p * f, p);
                    f += wheel.gap(r);
                }
                cofactor[j] = f;
            }
            long x = wheel.ceiling(low);
            for (int r = wheel.position(x); x <= high; r = wheel.turn(r)) { // <4>
                if (!crossed[(int) (x - low)]) {
                    primes.accept(x);
                }
                x += wheel.gap(r);
            }
        }
    }
    // end::sieve[]

    /** Finds the sieving primes by the same method, unobserved. */
    private int[] primesUpTo(int root) {
        int[] pr = new int[(int) Bounds.maxPrimeCount(root)];
        int[] found = {0};
        forEachPrime(root, p -> pr[found[0]++] = (int) p);
        return Arrays.copyOf(pr, found[0]);
    }

    /**
     * Returns the length of a segment: the root, or less if that would not fit the cache. But each segment visits every
     * sieving prime, so it has at least a flag for each of them, even if it then outgrows the cache.
     */
    static int segmentSize(long root) {
        return (int) Math.min(root, Math.max(CACHED_FLAGS, Bounds.maxPrimeCount(root)));
    }

    private static long bytes(long stop) {
        long root = Bounds.floorSqrt(stop);
        long primesAndCofactors = (Integer.BYTES + Long.BYTES) * Bounds.maxPrimeCount(root);
        return primesAndCofactors + FixedWheel.length(FixedWheel.primesWithin(root)) + segmentSize(root);
    }
}

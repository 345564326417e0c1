package org.sieveatlas.eratosthenes.library;

import java.util.Arrays;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.library.arithmetic.PollardRho;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * Factors every number of a window. In each segment the odd primes add themselves to the lists of their multiples.
 * What is left of a number after its listed primes is 1 or a prime, unless the sieve stopped short of the root.
 */
public final class WindowFactoriser {
    /** Takes a number and its prime factors, as {@code Primes.FactorConsumer} does. */
    @FunctionalInterface
    public interface Receiver {
        void accept(long x, long[] factors, int count);
    }

    private static final int SEGMENT = 1 << 13;

    /** The product of the first 15 odd primes is no {@code long}. */
    private static final int MAX_ODD_PRIMES = 14;

    // Every sieving prime costs a division a segment, so deep sieving loses to Pollard's method, and sooner in a
    // narrow window.
    private static final long MAX_DEPTH = 1 << 20;
    private static final long MIN_DEPTH = 1 << 10;
    private static final long DEPTH_PER_NUMBER = 64;

    private final long depth;
    private final long[] sievingPrimes;

    /** The jth listed prime of the segment's ith number is at {@code j * SEGMENT + i}. */
    private final int[] lists = new int[MAX_ODD_PRIMES * SEGMENT];

    private final byte[] listLength = new byte[SEGMENT];
    private final long[] factors = new long[PollardRho.MAX_FACTORS];

    private WindowFactoriser(long start, long stop) {
        long worthwhile = MIN_DEPTH + DEPTH_PER_NUMBER * Math.min(stop - start, MAX_DEPTH);
        depth = Math.min(Bounds.floorSqrt(stop), Math.min(worthwhile, MAX_DEPTH));
        sievingPrimes = PrimeArrays.collect(3, depth, new PrimesCall(1, null));
    }

    /** Takes a start from 1. */
    public static void forEach(long start, long stop, Receiver action, PrimesCall call) {
        if (start > stop) {
            return;
        }
        WindowFactoriser sieve = new WindowFactoriser(start, stop);
        for (long done = start - 1; done < stop; ) {
            Interruption.check();
            long low = done + 1;
            int length = (int) Math.min(SEGMENT, stop - done);
            sieve.listPrimes(low, length);
            for (int i = 0; i < length; i++) {
                action.accept(low + i, sieve.factors, sieve.factor(low + i, i));
            }
            done += length;
            call.segment(low, done);
        }
    }

    private void listPrimes(long low, int length) {
        Arrays.fill(listLength, (byte) 0);
        long root = Bounds.floorSqrt(low + length - 1);
        for (int j = 0; j < sievingPrimes.length && sievingPrimes[j] <= root; j++) {
            int p = (int) sievingPrimes[j];
            for (int i = Math.floorMod(-low, p); i < length; i += p) {
                lists[listLength[i]++ * SEGMENT + i] = p;
            }
        }
    }

    /** Fills {@code factors} for x, the segment's ith number, and returns how many there are. */
    private int factor(long x, int i) {
        int count = Long.numberOfTrailingZeros(x);
        Arrays.fill(factors, 0, count, 2);
        long rest = x >> count;
        for (int j = 0; j < listLength[i]; j++) {
            int p = lists[j * SEGMENT + i];
            do {
                factors[count++] = p;
                rest /= p;
            } while (rest % p == 0);
        }
        if (rest >= (depth + 1) * (depth + 1)) {
            return PollardRho.append(rest, factors, count);
        }
        if (rest > 1) {
            factors[count++] = rest;
        }
        return count;
    }
}

package org.sieveatlas.eratosthenes.library.factoring;

import java.util.Arrays;
import org.sieveatlas.eratosthenes.library.HeapShare;
import org.sieveatlas.eratosthenes.library.PrimesCall;
import org.sieveatlas.eratosthenes.library.arithmetic.PollardRho;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * Factors every number of a window. In each block the odd primes add themselves to the lists of their multiples. What
 * is left of a number after its listed primes is 1 or a prime, unless the sieve stopped short of the root.
 */
public final class WindowFactoriser {
    /** Takes a number and its prime factors, as {@code Primes.FactorConsumer} does. */
    @FunctionalInterface
    public interface Receiver {
        void accept(long x, long[] factors, int count);
    }

    /** The product of the first 15 odd primes is no {@code long}. */
    private static final int MAX_ODD_PRIMES = 14;

    private final int blockLength;
    private final LargeFactors large;

    /** The jth listed prime of the block's ith number is at {@code j * blockLength + i}, without a sign. */
    private final int[] lists;

    private final byte[] listLength;
    private final long[] factors = new long[PollardRho.MAX_FACTORS];

    private WindowFactoriser(Cutting cutting, long stop) {
        blockLength = cutting.longestBlock();
        large = new LargeFactors(cutting, stop);
        lists = new int[MAX_ODD_PRIMES * blockLength];
        listLength = new byte[blockLength];
    }

    /** Takes a start from 1. */
    public static void forEach(long start, long stop, Receiver action, PrimesCall call) {
        if (start <= stop) {
            try (HeapShare share = new HeapShare()) {
                forEach(start, stop, Cutting.within(share, start, stop, 1, Cutting.Use.FACTORS), action, call);
            }
        }
    }

    static void forEach(long start, long stop, Cutting cutting, Receiver action, PrimesCall call) {
        WindowFactoriser sieve = new WindowFactoriser(cutting, stop);
        for (long done = start - 1; done < stop; ) {
            int length = (int) Math.min(cutting.segment(), stop - done);
            sieve.factorSegment(done + 1, length, action, call);
            done += length;
        }
    }

    private void factorSegment(long first, int segmentLength, Receiver action, PrimesCall call) {
        large.find(first, segmentLength);
        for (int block = 0; block * blockLength < segmentLength; block++) {
            Interruption.check();
            long low = first + (long) block * blockLength;
            int length = Math.min(blockLength, segmentLength - block * blockLength);
            listPrimes(block, low, length);
            for (int i = 0; i < length; i++) {
                action.accept(low + i, factors, factor(low + i, i));
            }
            call.segment(low, low + length - 1);
        }
    }

    private void listPrimes(int block, long low, int length) {
        Arrays.fill(listLength, (byte) 0);
        for (int j = 1, end = large.stridingPrimes(low + length - 1); j < end; j++) {
            int p = LargeFactors.STRIDING[j];
            for (int i = (int) LargeFactors.firstMultiple(low, p); i < length; i += p) {
                lists[listLength[i]++ * blockLength + i] = p;
            }
        }
        for (int j = 0; j < large.size(block); j++) {
            int i = large.index(block, j);
            lists[listLength[i]++ * blockLength + i] = (int) large.prime(block, j);
        }
    }

    /** Fills {@code factors} for x, the block's ith number, and returns how many there are. */
    private int factor(long x, int i) {
        int count = Long.numberOfTrailingZeros(x);
        Arrays.fill(factors, 0, count, 2);
        long rest = x >> count;
        for (int j = 0; j < listLength[i]; j++) {
            long p = Integer.toUnsignedLong(lists[j * blockLength + i]);
            long quotient = rest / p;
            do {
                factors[count++] = p;
                rest = quotient;
                quotient = rest / p;
            } while (quotient * p == rest);
        }
        if (large.mayBeComposite(rest)) {
            return PollardRho.append(rest, factors, count);
        }
        if (rest > 1) {
            factors[count++] = rest;
        }
        return count;
    }
}

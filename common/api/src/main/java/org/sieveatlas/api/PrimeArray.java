package org.sieveatlas.api;

import java.util.Arrays;
import java.util.function.LongConsumer;

/** Collects the primes of a window, having first made sure that an array can hold them. */
final class PrimeArray implements LongConsumer {
    private long[] primes = new long[16];
    private int size;

    PrimeArray(long start, long stop) {
        long most = Bounds.maxPrimeCount(start, stop);
        if (!Bounds.fitsArray(most)) {
            throw new IllegalArgumentException("[" + start + ", " + stop + "] may hold " + most
                    + " primes, and an array holds " + Bounds.MAX_ARRAY_LIMIT + ": use forEachPrime");
        }
    }

    @Override
    public void accept(long prime) {
        if (size == primes.length) {
            primes = Arrays.copyOf(primes, (int) Math.min(2L * size, Bounds.MAX_ARRAY_LIMIT));
        }
        primes[size++] = prime;
    }

    long[] toArray() {
        return Arrays.copyOf(primes, size);
    }
}

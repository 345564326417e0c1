package org.sieveatlas.api;

import java.util.function.LongConsumer;

/** A sieve that finds the primes in {@code [start, stop]} without sieving from 0. A start above the stop is empty. */
public interface WindowSieve extends Sieve {
    /**
     * Runs the algorithm on one window.
     *
     * @throws IllegalArgumentException if either bound is negative or past the limit; see {@link Description#check}
     */
    void forEachPrime(long start, long stop, LongConsumer primes, Probe probe);

    @Override
    default void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        forEachPrime(0, stop, primes, probe);
    }

    /** Passes each prime in the window to {@code primes}, in increasing order. */
    default void forEachPrime(long start, long stop, LongConsumer primes) {
        forEachPrime(start, stop, primes, Probe.NONE);
    }

    @Override
    default long count(long stop, Probe probe) {
        return count(0, stop, probe);
    }

    /** Returns the number of primes in the window. */
    default long count(long start, long stop) {
        return count(start, stop, Probe.NONE);
    }

    /** Returns the number of primes in the window, reporting the steps to {@code probe}. */
    default long count(long start, long stop, Probe probe) {
        PrimeCounter counter = new PrimeCounter();
        forEachPrime(start, stop, counter, probe);
        return counter.count();
    }

    /**
     * Returns the primes in the window.
     *
     * @throws IllegalArgumentException also if they may be too many for an array
     */
    default long[] primes(long start, long stop) {
        PrimeArray array =
                new PrimeArray(description().check(start), description().check(stop));
        forEachPrime(start, stop, array);
        return array.toArray();
    }

    /** Returns an upper bound on the heap that this window needs at one time, in bytes. */
    default long bytesNeeded(long start, long stop) {
        description().check(start);
        return description().bytesNeeded(stop);
    }
}

package org.sieveatlas.api;

import java.util.function.LongConsumer;

/**
 * A sieve that finds the primes in {@code [start, stop]} without sieving from 0. A start above the stop is empty.
 *
 * @since 1.0.0
 */
public interface WindowSieve extends Sieve {
    /**
     * Runs the algorithm on one window.
     *
     * @param start the first number, inclusive
     * @param stop the last number, inclusive
     * @param primes takes each prime, in increasing order and on the calling thread
     * @param probe hears of the steps
     * @throws IllegalArgumentException if either bound is negative or past the limit; see {@link Description#check}
     */
    void forEachPrime(long start, long stop, LongConsumer primes, Probe probe);

    @Override
    default void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        forEachPrime(0, stop, primes, probe);
    }

    /**
     * Runs the algorithm on one window, without a probe.
     *
     * @param start the first number, inclusive
     * @param stop the last number, inclusive
     * @param primes takes each prime, in increasing order and on the calling thread
     */
    default void forEachPrime(long start, long stop, LongConsumer primes) {
        forEachPrime(start, stop, primes, Probe.NONE);
    }

    @Override
    default long count(long stop, Probe probe) {
        return count(0, stop, probe);
    }

    /**
     * {@return the number of primes in the window}
     *
     * @param start the first number, inclusive
     * @param stop the last number, inclusive
     */
    default long count(long start, long stop) {
        return count(start, stop, Probe.NONE);
    }

    /**
     * {@return the number of primes in the window}
     *
     * @param start the first number, inclusive
     * @param stop the last number, inclusive
     * @param probe hears of the steps
     */
    default long count(long start, long stop, Probe probe) {
        PrimeCounter counter = new PrimeCounter();
        forEachPrime(start, stop, counter, probe);
        return counter.count();
    }

    /**
     * {@return the primes in the window, in increasing order}
     *
     * @param start the first number, inclusive
     * @param stop the last number, inclusive
     * @throws IllegalArgumentException also if they may be too many for an array
     */
    default long[] primes(long start, long stop) {
        PrimeArray array =
                new PrimeArray(description().check(start), description().check(stop));
        forEachPrime(start, stop, array);
        return array.toArray();
    }

    /**
     * {@return an upper bound on the heap that this window needs at one time, in bytes}
     *
     * @param start the first number, inclusive
     * @param stop the last number, inclusive
     */
    default long bytesNeeded(long start, long stop) {
        description().check(start);
        return description().bytesNeeded(stop);
    }
}

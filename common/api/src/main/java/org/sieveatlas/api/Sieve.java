package org.sieveatlas.api;

import java.util.function.LongConsumer;

/**
 * A way to find the primes up to a limit. A sieve holds no state between calls, so threads may share it.
 *
 * <p>An implementation writes two methods: {@link #description()} and {@link #forEachPrime(long, LongConsumer, Probe)}.
 *
 * @since 1.0.0
 */
public interface Sieve {
    /** {@return what this sieve is, what it costs and what it promises} */
    Description description();

    /**
     * Runs the algorithm.
     *
     * @param stop the last number, inclusive, from 0 to the sieve's limit
     * @param primes takes each prime, in increasing order and on the calling thread
     * @param probe hears of the steps
     * @throws IllegalArgumentException if {@code stop} is negative or past the limit; see {@link Description#check}
     */
    void forEachPrime(long stop, LongConsumer primes, Probe probe);

    /**
     * Runs the algorithm without a probe.
     *
     * @param stop the last number, inclusive, from 0 to the sieve's limit
     * @param primes takes each prime, in increasing order and on the calling thread
     */
    default void forEachPrime(long stop, LongConsumer primes) {
        forEachPrime(stop, primes, Probe.NONE);
    }

    /**
     * {@return the number of primes up to {@code stop}}
     *
     * @param stop the last number, inclusive, from 0 to the sieve's limit
     */
    default long count(long stop) {
        return count(stop, Probe.NONE);
    }

    /**
     * {@return the number of primes up to {@code stop}}
     *
     * @param stop the last number, inclusive, from 0 to the sieve's limit
     * @param probe hears of the steps
     */
    default long count(long stop, Probe probe) {
        PrimeCounter counter = new PrimeCounter();
        forEachPrime(stop, counter, probe);
        return counter.count();
    }

    /**
     * {@return the primes up to {@code stop}, in increasing order}
     *
     * @param stop the last number, inclusive, from 0 to the sieve's limit
     * @throws IllegalArgumentException also if they may be too many for an array
     */
    default long[] primes(long stop) {
        PrimeArray array = new PrimeArray(0, description().check(stop));
        forEachPrime(stop, array);
        return array.toArray();
    }

    /**
     * Runs the algorithm for a probe alone.
     *
     * @param stop the last number, inclusive, from 0 to the sieve's limit
     * @param probe hears of the steps, and of each prime through {@link Probe#prime}
     */
    default void trace(long stop, Probe probe) {
        forEachPrime(stop, probe::prime, probe);
    }
}

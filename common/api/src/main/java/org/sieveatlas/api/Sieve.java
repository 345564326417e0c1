package org.sieveatlas.api;

import java.util.function.LongConsumer;

/**
 * A way to find the primes up to a limit. A sieve holds no state between calls, so threads may share it.
 *
 * <p>An implementation writes two methods: {@link #description()} and {@link #forEachPrime(long, LongConsumer, Probe)}.
 */
public interface Sieve {
    /** Returns what this sieve is, what it costs and what it promises. */
    Description description();

    /**
     * Runs the algorithm: passes each prime up to and including {@code stop} to {@code primes}, in increasing order
     * and on the calling thread, and reports its steps to {@code probe}.
     *
     * @throws IllegalArgumentException if {@code stop} is negative or past the limit; see {@link Description#check}
     */
    void forEachPrime(long stop, LongConsumer primes, Probe probe);

    /** Passes each prime up to and including {@code stop} to {@code primes}, in increasing order. */
    default void forEachPrime(long stop, LongConsumer primes) {
        forEachPrime(stop, primes, Probe.NONE);
    }

    /** Returns the number of primes up to and including {@code stop}. */
    default long count(long stop) {
        return count(stop, Probe.NONE);
    }

    /** Returns the number of primes up to and including {@code stop}, reporting the steps to {@code probe}. */
    default long count(long stop, Probe probe) {
        PrimeCounter counter = new PrimeCounter();
        forEachPrime(stop, counter, probe);
        return counter.count();
    }

    /**
     * Returns the primes up to and including {@code stop}.
     *
     * @throws IllegalArgumentException also if they may be too many for an array
     */
    default long[] primes(long stop) {
        PrimeArray array = new PrimeArray(0, description().check(stop));
        forEachPrime(stop, array);
        return array.toArray();
    }

    /** Runs the algorithm for {@code probe} alone, which also hears of each prime through {@link Probe#prime}. */
    default void trace(long stop, Probe probe) {
        forEachPrime(stop, probe::prime, probe);
    }
}

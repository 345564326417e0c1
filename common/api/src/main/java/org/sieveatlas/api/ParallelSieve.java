package org.sieveatlas.api;

/**
 * A window sieve that can share its work among threads. It uses one unless asked for more.
 *
 * @since 1.0.0
 */
public interface ParallelSieve extends WindowSieve {
    /**
     * {@return the same sieve, with another number of threads} None of them outlives a call.
     *
     * @param threads the most that a call may use
     * @throws IllegalArgumentException if {@code threads} is below 1
     */
    ParallelSieve withThreads(int threads);
}

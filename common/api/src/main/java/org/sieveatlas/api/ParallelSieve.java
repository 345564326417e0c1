package org.sieveatlas.api;

/** A window sieve that can share its work among threads. It uses one unless asked for more. */
public interface ParallelSieve extends WindowSieve {
    /**
     * Returns the same sieve working on up to this many threads, none of which outlives a call.
     *
     * @throws IllegalArgumentException if {@code threads} is below 1
     */
    ParallelSieve withThreads(int threads);
}

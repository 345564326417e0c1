package org.sieveatlas.benchmarks;

import java.util.Optional;
import org.sieveatlas.api.Description;
import org.sieveatlas.results.Units;

/**
 * How much to measure.
 *
 * @param rounds the usual number of forks for each task
 * @param maxN the largest n
 * @param maxHeap the most heap that the forks may have at one time, in bytes
 * @param patience the longest that one run of a sieve may be expected to take, in seconds
 */
record Plan(int rounds, long maxN, long maxHeap, double patience) {
    static final long MIN_N = 10_000;
    static final long MAX_N = 1_000_000_000;

    /** Tells whether the results are to be marked as rough. */
    boolean quick() {
        return rounds < TimingRounds.USUAL;
    }

    /** Returns why the sieve is not to be measured at n, if it is not. */
    Optional<String> obstacle(Description sieve, long n, double runSeconds) {
        if (n > sieve.maxLimit()) {
            return Optional.of("its limit is " + Units.count(sieve.maxLimit()));
        }
        long heap = Fork.heapFor(sieve.bytesNeeded(n));
        if (heap > maxHeap) {
            return Optional.of("it needs a heap of " + Units.bytes((double) heap) + ", and "
                    + Units.bytes((double) maxHeap) + " was allowed");
        }
        if (runSeconds > patience) {
            return Optional.of("one run would take about " + Units.time(runSeconds * 1e9) + ", and "
                    + Units.time(patience * 1e9) + " was allowed");
        }
        return Optional.empty();
    }
}

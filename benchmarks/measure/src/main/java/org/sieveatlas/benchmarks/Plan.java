package org.sieveatlas.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.sieveatlas.api.Description;
import org.sieveatlas.results.Units;

/**
 * How much to measure.
 *
 * @param quick whether to settle for two forks
 * @param maxN the largest n
 * @param maxHeap the most heap that the forks may have at one time, in bytes
 * @param patience the longest that one run of a sieve may be expected to take, in seconds
 */
record Plan(boolean quick, long maxN, long maxHeap, double patience) {
    static final long MIN_N = 10_000;
    static final long MAX_N = 1_000_000_000;

    /** A run that takes longer than this gets only the fewest forks. */
    private static final double LONG_RUN_SECONDS = 1;

    /** Returns the sizes of the first pass, which leaves out {@link #MAX_N}: that costs more than all the others. */
    List<Long> firstSizes() {
        return LongStream.iterate(MIN_N, n -> n <= maxN && n < MAX_N, n -> 10 * n)
                .boxed()
                .toList();
    }

    /** Returns how many forks time even the longest run. */
    int fewestForks() {
        return quick ? 2 : 3;
    }

    /** Returns how many forks time a run of this length. */
    int forks(double runSeconds) {
        return quick || runSeconds > LONG_RUN_SECONDS ? fewestForks() : 5;
    }

    /** Returns why the sieve is not to be measured at n, if it is not. */
    Optional<String> obstacle(Description sieve, long n, double runSeconds) {
        if (n > sieve.maxLimit()) {
            return Optional.of("its limit is " + Units.count(sieve.maxLimit()));
        }
        long heap = Forks.heapFor(sieve.bytesNeeded(n));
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

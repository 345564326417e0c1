package org.sieveatlas.benchmarks;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.sieveatlas.api.Description;
import org.sieveatlas.benchmarks.results.Units;

/**
 * How much to measure. Every choice that trades precision for time is made here.
 *
 * @param quick whether to settle for fewer and shorter iterations
 * @param maxN the largest n
 * @param maxHeap the largest heap that a fork may have, in bytes
 * @param patience the longest that one run of a sieve may be expected to take, in seconds
 */
record Plan(boolean quick, long maxN, long maxHeap, double patience) {
    static final long MIN_N = 10_000;
    static final long MAX_N = 1_000_000_000;
    static final long MAX_TABLE_N = 100_000_000;

    /** A run that takes this long is timed on its own; a shorter one is repeated for the length of an iteration. */
    private static final double SINGLE_SHOT_SECONDS = 0.15;

    /** A run that takes longer than this is timed only once in each fork. */
    private static final double LONG_RUN_SECONDS = 2;

    /**
     * The iterations of one fork.
     *
     * @param millis the length of each, or 0 for a single run
     */
    record Schedule(int warmUps, int iterations, int millis) {
        /** Roughly what it costs to start a JVM under JMH. */
        private static final double START_SECONDS = 0.4;

        boolean singleShot() {
            return millis == 0;
        }

        /** Returns roughly how long a fork takes, if one run takes {@code runSeconds}. */
        double forkSeconds(double runSeconds) {
            return START_SECONDS + (warmUps + iterations) * Math.max(millis / 1e3, runSeconds);
        }
    }

    /** Tells whether a second pass is to add {@link #MAX_N}, which costs more than all the other sizes together. */
    boolean hasSecondPass() {
        return maxN == MAX_N;
    }

    /** Returns the sizes of the first pass. */
    List<Long> sizes() {
        return LongStream.iterate(MIN_N, n -> n <= maxN && n < MAX_N, n -> 10 * n)
                .boxed()
                .toList();
    }

    /** Returns the iterations for a task that is expected to take {@code runSeconds}. */
    Schedule schedule(Description sieve, double runSeconds) {
        boolean singleShot = runSeconds >= SINGLE_SHOT_SECONDS;
        if (quick) {
            return singleShot ? new Schedule(0, 1, 0) : new Schedule(2, 2, 60);
        }
        if (runSeconds > LONG_RUN_SECONDS) {
            return new Schedule(0, 1, 0);
        }
        // A tuned sieve has more code to compile, and some of it runs only when n is large.
        return singleShot ? new Schedule(sieve.tuned() ? 2 : 0, 2, 0) : new Schedule(sieve.tuned() ? 12 : 4, 4, 80);
    }

    /** Returns how many forks time a task. Each has its code in another place, so more of them give a fairer median. */
    int forks(double runSeconds) {
        return quick || runSeconds > LONG_RUN_SECONDS ? 2 : 4;
    }

    int probePairs() {
        return quick ? 6 : 20;
    }

    /** Returns why the sieve is not to be measured at n, if it is not. */
    Optional<String> obstacle(Description sieve, long n, double runSeconds) {
        if (n > sieve.maxLimit()) {
            return Optional.of("its limit is " + Units.count(sieve.maxLimit()));
        }
        long heap = Heap.holding(sieve.bytesNeeded(n)).total();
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

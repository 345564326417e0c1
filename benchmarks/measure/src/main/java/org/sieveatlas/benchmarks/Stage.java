package org.sieveatlas.benchmarks;

import java.util.List;
import java.util.stream.LongStream;
import org.sieveatlas.benchmarks.suites.Task;

/** The two parts of a run. The largest n costs more than all the others, so it comes last and has fewer rounds. */
enum Stage {
    FIRST,
    LARGEST;

    /** In the first stage, a run that takes longer than this is timed only in every second round. */
    private static final double LONG_RUN_SECONDS = 2.5;

    List<Long> sizes(Plan plan) {
        return LongStream.iterate(Plan.MIN_N, n -> n <= plan.maxN(), n -> 10 * n)
                .filter(n -> (n == Plan.MAX_N) == (this == LARGEST))
                .boxed()
                .toList();
    }

    List<Task> windows(Plan plan, String id) {
        return this == FIRST && plan.maxN() >= Task.WINDOW_WIDTH ? Task.windows(id) : List.of();
    }

    int rounds(Plan plan) {
        return this == FIRST ? plan.rounds() : Math.max(Plan.FEWEST_ROUNDS, plan.rounds() / 3);
    }

    /** Tells whether a run of this length is timed in this round, counted from 1. */
    boolean times(Plan plan, int round, double runSeconds) {
        boolean canSpareHalf = this == FIRST && plan.rounds() >= 2 * Plan.FEWEST_ROUNDS;
        return !canSpareHalf || runSeconds <= LONG_RUN_SECONDS || round % 2 == 0;
    }
}

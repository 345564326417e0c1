package org.sieveatlas.benchmarks;

import java.util.List;
import java.util.stream.LongStream;
import org.sieveatlas.benchmarks.suites.Task;

/** The two parts of a run. The largest n costs more than all the others, so it comes last and has fewer rounds. */
enum Stage {
    FIRST,
    LARGEST;

    List<Long> sizes(Plan plan) {
        return LongStream.iterate(Plan.MIN_N, n -> n <= plan.maxN(), n -> 10 * n)
                .filter(n -> (n == Plan.MAX_N) == (this == LARGEST))
                .boxed()
                .toList();
    }

    List<Task> windows(Plan plan, String id) {
        return this == FIRST && plan.maxN() >= Task.WINDOW_WIDTH ? Task.windows(id) : List.of();
    }

    TimingRounds rounds(Plan plan) {
        return this == FIRST ? TimingRounds.of(plan.rounds()) : TimingRounds.atLargest(plan.rounds());
    }
}

package org.sieveatlas.results;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The raw times of one task.
 *
 * @param forks for each fresh JVM, the nanoseconds that the task took in each measured iteration
 * @param inRounds whether the forks took turns with those of other tasks. Up to release 1.1.0 they ran in a row.
 */
public record Timing(List<List<Double>> forks, boolean inRounds) {
    /** Checks that there are two forks or more, each with a time. */
    public Timing {
        forks = Require.entries(forks, 2, "forks").stream()
                .map(fork -> Require.entries(fork, 1, "forks"))
                .toList();
        forks.forEach(fork -> fork.forEach(nanos -> Require.positive(nanos, "forks")));
    }

    /** Returns the time in nanoseconds. A fork is one sample, since its iterations share their compiled code. */
    public Estimate estimate() {
        if (inRounds) {
            return Estimate.undisturbed(bestOfEachFork().toArray());
        }
        return Estimate.of(
                Estimate.median(forks.stream().flatMapToDouble(Timing::iterations)),
                forks.stream()
                        .map(Timing::iterations)
                        .mapToDouble(Estimate::median)
                        .toArray());
    }

    /** Returns the value of {@link #estimate}. */
    public double nanos() {
        return estimate().value();
    }

    /** Returns a smaller record with the same estimate, for forks that ran in rounds. */
    public Timing onlyTheBest() {
        return new Timing(bestOfEachFork().mapToObj(List::of).toList(), inRounds);
    }

    private DoubleStream bestOfEachFork() {
        return forks.stream().mapToDouble(fork -> iterations(fork).min().orElseThrow());
    }

    private static DoubleStream iterations(List<Double> fork) {
        return fork.stream().mapToDouble(Double::doubleValue);
    }
}

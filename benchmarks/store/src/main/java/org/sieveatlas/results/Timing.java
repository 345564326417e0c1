package org.sieveatlas.results;

import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The raw times of one task.
 *
 * @param forks for each fresh JVM, the nanoseconds that the task took in each measured iteration
 */
public record Timing(List<List<Double>> forks) {
    /** Checks that there are two forks or more, each with a time. */
    public Timing {
        forks = Require.entries(forks, 2, "forks").stream()
                .map(fork -> Require.entries(fork, 1, "forks"))
                .toList();
        forks.forEach(fork -> fork.forEach(nanos -> Require.positive(nanos, "forks")));
    }

    /** Returns the median of all iterations, in nanoseconds: the figure that tables show. */
    public double median() {
        return Estimate.median(forks.stream().flatMapToDouble(Timing::iterations));
    }

    /** Returns the median with its error bar. A fork is one sample, since its iterations share their compiled code. */
    public Estimate estimate() {
        return Estimate.of(
                median(),
                forks.stream()
                        .map(Timing::iterations)
                        .mapToDouble(Estimate::median)
                        .toArray());
    }

    private static DoubleStream iterations(List<Double> fork) {
        return fork.stream().mapToDouble(Double::doubleValue);
    }
}

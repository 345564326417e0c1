package org.sieveatlas.benchmarks.results;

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
        return medianOf(iterations());
    }

    /** Returns the fastest iteration, in nanoseconds: the lower end of an error bar. */
    public double fastest() {
        return sorted()[0];
    }

    /** Returns the slowest iteration, in nanoseconds: the upper end of an error bar. */
    public double slowest() {
        double[] times = sorted();
        return times[times.length - 1];
    }

    /** Returns half the distance from the fastest iteration to the slowest, as a fraction of the median. */
    public double relativeError() {
        return (slowest() - fastest()) / 2 / median();
    }

    /** Returns the median of values in any order. */
    public static double medianOf(DoubleStream values) {
        double[] sorted = values.sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private double[] sorted() {
        return iterations().sorted().toArray();
    }

    private DoubleStream iterations() {
        return forks.stream().flatMap(List::stream).mapToDouble(Double::doubleValue);
    }
}

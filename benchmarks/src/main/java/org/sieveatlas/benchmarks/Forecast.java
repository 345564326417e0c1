package org.sieveatlas.benchmarks;

import java.util.List;
import org.sieveatlas.benchmarks.results.Measurement;

/** Guesses how long one run of a sieve will take, from its runs at other sizes. */
final class Forecast {
    /** The guess for a sieve that has never been timed. */
    private static final double TYPICAL_NANOS_PER_NUMBER = 4;

    /** The most that the time for each number is expected to grow when n grows tenfold. */
    private static final double STEEPEST_GROWTH = 2.5;

    private Forecast() {}

    /** Returns the seconds of one run at n, given measurements in increasing order of n. */
    static double runSeconds(List<Measurement> known, long n) {
        List<Measurement> below =
                known.stream().filter(measurement -> measurement.n() <= n).toList();
        if (below.isEmpty()) {
            return n * TYPICAL_NANOS_PER_NUMBER / 1e9;
        }
        Measurement last = below.get(below.size() - 1);
        // The last step's growth is halved on a log scale: much of it is the one-off cost of leaving a cache.
        double lastStep = below.size() < 2 ? 1 : pace(last) / pace(below.get(below.size() - 2));
        double growth = Math.max(1, Math.min(Math.sqrt(lastStep), STEEPEST_GROWTH));
        return n * pace(last) * Math.pow(growth, Math.log10((double) n / last.n())) / 1e9;
    }

    private static double pace(Measurement measurement) {
        return measurement.time().fastest() / measurement.n();
    }
}

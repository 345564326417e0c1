package org.sieveatlas.site.measured;

import java.util.List;
import org.sieveatlas.site.measured.Metric.Reading;

/** One sieve's line on a chart, with its points in increasing order of n. */
record Series(Entry entry, List<Point> points) {
    record Point(long n, Reading reading, String label) {}

    /** Returns the sieve's readings above zero, which are all that a logarithmic chart can show. */
    static Series of(Entry entry, Metric metric) {
        return new Series(
                entry,
                entry.measurements().stream()
                        .flatMap(at -> metric
                                .read(at)
                                .filter(reading -> reading.low() > 0)
                                .map(reading -> new Point(at.n(), reading, metric.format(reading.value())))
                                .stream())
                        .toList());
    }
}

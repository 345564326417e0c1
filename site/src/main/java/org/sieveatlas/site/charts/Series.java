package org.sieveatlas.site.charts;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.sieveatlas.results.Estimate;
import org.sieveatlas.results.Measurement;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.measured.MeasuredSieve;
import org.sieveatlas.site.measured.Metric;

/**
 * One line on a chart.
 *
 * @param id tells the line from the others, and is the same in every chart
 * @param name its name in the key, which may be a link
 * @param points in increasing order of x
 * @param marks places on the line that have a name
 */
record Series(String id, Element name, List<Point> points, List<Point> marks) {
    record Point(double x, Estimate y, String label) {}

    /** Returns the sieve's readings above zero, which are all that a logarithmic chart can show. */
    static Series of(MeasuredSieve sieve, Metric metric, Page page, List<Long> caches) {
        List<Point> points = sieve.sizes().stream()
                .flatMap(n -> metric
                        .read(sieve, n)
                        .filter(y -> y.value() > 0)
                        .map(y -> new Point((double) n, y, metric.format(y.value())))
                        .stream())
                .toList();
        return new Series(sieve.id(), sieve.link(page), points, outgrownCaches(sieve, caches));
    }

    /** Marks each n at which the sieve's peak memory passes the size of a cache, between two measured sizes. */
    private static List<Point> outgrownCaches(MeasuredSieve sieve, List<Long> caches) {
        List<Point> marks = new ArrayList<>();
        for (int level = 1; level <= caches.size(); level++) {
            double cache = (double) caches.get(level - 1);
            for (int i = 1; i < sieve.measurements().size(); i++) {
                Measurement from = sieve.measurements().get(i - 1);
                Measurement to = sieve.measurements().get(i);
                if (from.peakBytes() <= cache && cache < to.peakBytes()) {
                    double share =
                            Math.log(cache / from.peakBytes()) / Math.log((double) to.peakBytes() / from.peakBytes());
                    double n = between((double) from.n(), (double) to.n(), share);
                    double time =
                            between(from.time().nanos() / from.n(), to.time().nanos() / to.n(), share);
                    marks.add(new Point(n, Estimate.exactly(time), "L" + level));
                    break;
                }
            }
        }
        return marks;
    }

    /** Goes a share of the way from one value to another, on a logarithmic scale. */
    private static double between(double from, double to, double share) {
        return from * Math.pow(to / from, share);
    }
}

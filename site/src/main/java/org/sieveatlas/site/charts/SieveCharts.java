package org.sieveatlas.site.charts;

import java.util.List;
import org.jsoup.nodes.Element;
import org.sieveatlas.results.Measurement;
import org.sieveatlas.results.Units;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.charts.Series.Point;
import org.sieveatlas.site.measured.MeasuredSieve;
import org.sieveatlas.site.measured.Metric;
import org.sieveatlas.site.measured.Notes;
import org.sieveatlas.site.measured.Results;

/** Charts with a line for each sieve. */
public final class SieveCharts {
    private SieveCharts() {}

    /** Returns the figure of a few sieves under a key. A page that comes before the lesson on caches marks none. */
    public static Element of(Metric metric, List<MeasuredSieve> sieves, Page page) {
        boolean marksCaches = metric == Metric.TIME_PER_NUMBER
                && page.attribute("before-caches").isEmpty();
        return figure(metric, chart(metric, sieves, page, marksCaches).withKey(), sieves);
    }

    /** Returns a chart of the comparison. Only {@code time-and-memory} takes ids. */
    public static Element comparison(Results results, Page page, String part, List<String> ids) {
        return switch (part) {
            case "time" -> crowd(results, Metric.TIME_PER_NUMBER, page);
            case "memory" -> crowd(results, Metric.MEMORY, page);
            case "crossings" -> crowd(results, Metric.CROSSINGS_PER_NUMBER, page);
            case "time-and-memory" -> timeAndMemory(results, page, ids);
            default ->
                throw new IllegalArgumentException("'" + part + "' is no part of the comparison: use table, windows,"
                        + " costs, time, memory, crossings or time-and-memory");
        };
    }

    private static Element figure(Metric metric, Element chart, List<MeasuredSieve> sieves) {
        String caption = "Both axes are logarithmic, and lower is better. "
                + (metric == Metric.TIME_PER_NUMBER ? "A flat line means time in proportion to n. " : "")
                + (metric.isTime() ? Charts.STROKE : "")
                + (metric.isCounted() ? "The counts are exact. " : "")
                + (chart.select(".cache-mark").isEmpty()
                        ? ""
                        : "A labelled circle marks where the sieve's memory outgrows that cache.");
        return Notes.figure(chart, caption, metric.isTime() ? sieves : List.of());
    }

    private static Element crowd(Results results, Metric metric, Page page) {
        List<MeasuredSieve> sieves = results.all();

        Element chart =
                chart(metric, sieves, page, metric == Metric.TIME_PER_NUMBER).withPicked(Results.BASELINE);
        return Notes.block(sieves, List.of(figure(metric, chart, sieves)));
    }

    private static Chart chart(Metric metric, List<MeasuredSieve> sieves, Page page, boolean marksCaches) {
        return new Chart(
                metric.heading()
                        + (metric == Metric.TIME_PER_NUMBER ? " (ns)" : metric.isCounted() ? " per number" : ""),
                "n",
                sieves.stream()
                        .map(sieve -> Series.of(sieve, metric, page, marksCaches ? sieve.caches() : List.of()))
                        .toList(),
                Axis::powersOfTen,
                switch (metric) {
                    case MEMORY, ALLOCATED -> Axis::bytes;
                    case TIME, TABLE_TIME, QUERY -> Axis::times;
                    default -> Axis::decimal;
                });
    }

    private static Element timeAndMemory(Results results, Page page, List<String> named) {
        named.forEach(results::get);
        List<MeasuredSieve> sieves = Results.together(results.all());
        List<Series> dots = Metric.TIME.rank(sieves).stream()
                .map(sieve -> {
                    Measurement at = sieve.at(Results.RANKING_N).orElseThrow();
                    String label = Units.time(at.time().nanos()) + ", " + Units.bytes((double) at.peakBytes());
                    Point dot = new Point((double) at.peakBytes(), at.time().estimate(), label);
                    return new Series(sieve.id(), sieve.link(page), List.of(dot), List.of());
                })
                .toList();
        String title = "Time to count the primes up to " + Units.power(Results.RANKING_N);
        return Notes.sourcedFigure(
                new Chart(title, "peak memory", dots, Axis::bytes, Axis::times).withNumbers(named),
                "Each dot is a sieve. Both axes are logarithmic, and the best place is the bottom left.",
                sieves);
    }
}

package org.sieveatlas.site.measured;

import static java.util.stream.Collectors.joining;
import static org.sieveatlas.site.measured.Results.RANKING_N;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jsoup.nodes.Element;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.benchmarks.results.Measurement;
import org.sieveatlas.benchmarks.results.Units;
import org.sieveatlas.catalog.Ability;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.measured.Metric.Reading;
import org.sieveatlas.site.measured.Series.Point;

/** The tables and charts that hold many sieves at once. */
final class Comparison {
    private static final long SMALLEST_N = 10_000;
    private static final long IN_CACHE_N = 100_000;
    private static final long LARGEST_N = 1_000_000_000;

    private final Results results;
    private final Page page;

    Comparison(Results results, Page page) {
        this.results = results;
        this.page = page;
    }

    /** Returns the rules that light a chart's line when its menu names it. A selector cannot compare two values. */
    static String pickerStyle(Results results) {
        return results.all().stream()
                .map(entry -> ".chart:has([value=\"" + entry.id() + "\"]:checked) [data-sieve=\"" + entry.id()
                        + "\"] { --picked: 1; }\n")
                .collect(joining());
    }

    Element part(String name, List<String> ids) {
        return switch (name) {
            case "", "table" -> table();
            case "time" ->
                everySieve(
                        Metric.TIME_PER_NUMBER,
                        "A level line means time in proportion to n. Bars run from the fastest iteration to the slowest.");
            case "memory" ->
                everySieve(Metric.MEMORY, "The steep lines grow with n, and the shallow ones with its root.");
            case "crossings" ->
                everySieve(
                        Metric.CROSSINGS_PER_NUMBER,
                        "The sieves that cross each composite once share one line. A sieve that does not report single crossings has none.");
            case "growth" -> growth(ids.stream().map(results::get).toList());
            default ->
                throw new IllegalArgumentException(
                        "'" + name + "' is no part of the comparison: use table, time, memory, crossings or growth");
        };
    }

    private Element table() {
        String n = Units.power(RANKING_N);
        Table table = new Table(
                "Sieve",
                "Time bound",
                "Time to " + n,
                "Against classic",
                "Time to " + Units.power(LARGEST_N),
                Metric.MEMORY.heading(),
                Metric.CROSSINGS_PER_NUMBER.heading(),
                "Offers");
        for (Entry entry : results.all()) {
            table.row(name(entry))
                    .text(entry.sieve().description().time())
                    .valueWithError(Metric.TIME, Metric.TIME.read(entry, RANKING_N))
                    .ratio(results.baseline().flatMap(baseline -> Metric.TIME.ratio(entry, baseline, RANKING_N)))
                    .valueWithError(Metric.TIME, Metric.TIME.read(entry, LARGEST_N))
                    .value(Metric.MEMORY, Metric.MEMORY.read(entry, RANKING_N))
                    .value(Metric.CROSSINGS_PER_NUMBER, Metric.CROSSINGS_PER_NUMBER.read(entry, RANKING_N))
                    .text(offer(entry.sieve()));
        }
        String caption = "Counting the primes, on one thread. The ratio, memory and crossings are for n = " + n
                + ". Lower is better. A dash marks a figure that was not measured.";
        return Notes.sourcedFigure(table.element().addClass("sortable"), caption, results.all());
    }

    Element factorTables() {
        List<Entry> factoring = results.all().stream()
                .filter(entry -> entry.sieve() instanceof FactoringSieve)
                .toList();
        String large = Units.power(RANKING_N);
        Table table = new Table(
                "Sieve",
                "Build to " + large,
                Metric.MEMORY.heading(),
                "Factor a number below " + Units.power(IN_CACHE_N),
                "Factor a number below " + large);
        for (Entry entry : factoring) {
            table.row(name(entry))
                    .valueWithError(Metric.TABLE_TIME, Metric.TABLE_TIME.read(entry, RANKING_N))
                    .value(Metric.MEMORY, Metric.MEMORY.read(entry, RANKING_N))
                    .valueWithError(Metric.QUERY, Metric.QUERY.read(entry, IN_CACHE_N))
                    .valueWithError(Metric.QUERY, Metric.QUERY.read(entry, RANKING_N));
        }
        return Notes.sourcedFigure(
                table.element(),
                "Each number is drawn at random and factored completely, from a table that just reaches the bound. Lower is better.",
                factoring);
    }

    private Element everySieve(Metric metric, String remark) {
        return Notes.sourcedFigure(
                Chart.of(metric, results.all()).withPicker(),
                "Both axes are logarithmic, and lower is better. " + remark,
                results.all());
    }

    private Element growth(List<Entry> sieves) {
        String first = Units.power(SMALLEST_N);
        Chart chart = new Chart(
                        "Work per number, relative to n = " + first,
                        sieves.stream().map(Comparison::relativeWork).toList(),
                        (least, most) -> Axis.halves(0.5, Math.max(most, 2.5)))
                .guide("n log n", relative(Math::log))
                .guide("n log log n", relative(n -> Math.log(Math.log(n))))
                .guide("n", n -> 1)
                .guide("n / log log n", relative(n -> 1 / Math.log(Math.log(n))));
        return Notes.sourcedFigure(
                chart.withKey(page),
                "Crossings plus primes found, divided by n, with each sieve scaled to 1 at n = " + first
                        + ". The broad pale curves are the four laws, scaled in the same way and not fitted.",
                sieves);
    }

    private static DoubleUnaryOperator relative(DoubleUnaryOperator law) {
        return n -> law.applyAsDouble(n) / law.applyAsDouble(SMALLEST_N);
    }

    private static Series relativeWork(Entry entry) {
        Optional<Reading> first = entry.at(SMALLEST_N).flatMap(Comparison::workPerNumber);
        return new Series(
                entry,
                entry.measurements().stream()
                        .flatMap(
                                at -> workPerNumber(at)
                                        .flatMap(work -> first.map(work::over))
                                        .map(ratio -> new Point(at.n(), ratio, ""))
                                        .stream())
                        .toList());
    }

    private static Optional<Reading> workPerNumber(Measurement at) {
        return Optional.ofNullable(at.crossings())
                .map(crossings -> Reading.exactly((double) (crossings + at.primes()) / at.n()));
    }

    private Element name(Entry entry) {
        Element name = new Element("span").appendChild(entry.link(page));
        if (results.isFromElsewhere(entry)) {
            name.appendElement("small").addClass("mixed").text(" another machine or JDK");
        }
        return name;
    }

    private static String offer(Sieve sieve) {
        return Ability.of(sieve).stream().map(Ability::word).collect(joining(", "));
    }
}

package org.sieveatlas.site.tables;

import static org.sieveatlas.site.measured.Results.RANKING_N;

import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.sieveatlas.results.Estimate;
import org.sieveatlas.results.Units;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.measured.MeasuredSieve;
import org.sieveatlas.site.measured.Metric;
import org.sieveatlas.site.measured.Notes;
import org.sieveatlas.site.measured.Results;

/** The tables of counted costs that hold many sieves. */
record CostTables(Results results, Page page) {
    /** Returns every count of every sieve. */
    Element all() {
        List<MeasuredSieve> counted = Metric.OPERATIONS.rank(results.all());
        if (counted.isEmpty()) {
            return Notes.notMeasured("The costs", List.of("--costs-only"));
        }
        // Soft hyphens let the long headings break.
        Table table = new Table(Stream.concat(
                        Stream.of("Sieve"),
                        Metric.counted().stream()
                                .map(metric ->
                                        metric.heading().replaceAll("(?<=Multipli|[Oo]per|Addi|Divi)", "\u00ad")))
                .toList());
        for (MeasuredSieve sieve : counted) {
            table.row(new Element("span")
                    .appendChild(sieve.link(page))
                    .appendText(sieve.isPartlyUnseen() ? "\u00a0*" : ""));
            Metric.counted().forEach(metric -> table.value(metric, metric.read(sieve, RANKING_N)));
        }
        return Notes.figure(
                table.element().addClass("sortable"),
                "Costs for each number, at n = " + Units.power(RANKING_N) + ". " + Notes.UNSEEN);
    }

    /** Returns the place of each of these sieves among all the readable ones, by each count and by time. */
    Element places(List<String> ids) {
        List<MeasuredSieve> chosen = ids.stream().map(results::get).toList();
        List<MeasuredSieve> field = Metric.OPERATIONS.rank(results.all()).stream()
                .filter(sieve -> !sieve.description().tuned())
                .toList();
        Table table =
                new Table(Stream.concat(Stream.of("Place by"), chosen.stream().map(MeasuredSieve::title))
                        .toList());
        for (Metric metric :
                Stream.concat(Metric.counted().stream(), Stream.of(Metric.TIME)).toList()) {
            table.row(metric.heading());
            chosen.forEach(sieve -> table.number(metric.read(sieve, RANKING_N)
                    .map(own -> Long.toString(1 + clearlyLower(metric, field, own)))
                    .orElse("–")));
        }
        return Notes.sourcedFigure(
                table.element(),
                "Places among the " + field.size() + " sieves that are not tuned for speed and reach n = "
                        + Units.power(RANKING_N)
                        + ", where 1 is the lowest cost. Another sieve is ahead only if its count, or the whole error bar of its time, is lower.",
                field);
    }

    private static long clearlyLower(Metric metric, List<MeasuredSieve> field, Estimate own) {
        return field.stream()
                .flatMap(sieve -> metric.read(sieve, RANKING_N).stream())
                .filter(other -> other.high() < own.low())
                .count();
    }
}

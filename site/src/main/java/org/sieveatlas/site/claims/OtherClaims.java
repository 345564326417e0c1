package org.sieveatlas.site.claims;

import static org.sieveatlas.results.Units.count;
import static org.sieveatlas.site.measured.Results.RANKING_N;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sieveatlas.results.Estimate;
import org.sieveatlas.results.ProbeCost;
import org.sieveatlas.results.ResultStore;
import org.sieveatlas.results.Units;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.measured.MeasuredSieve;
import org.sieveatlas.site.measured.Metric;
import org.sieveatlas.site.measured.Notes;
import org.sieveatlas.site.tables.Table;

/** BYTE's count, and two questions of our own. */
final class OtherClaims {
    private static final int LEADERS_SHOWN = 3;
    private static final double PROBE_BUDGET = 1.03;

    private OtherClaims() {}

    static Finding byteMagazine(MeasuredSieve magazine, MeasuredSieve control) {
        int flags = 8191;
        long printed = 1899;
        long n = 2L * (flags - 1) + 3;
        long standing = Arrays.stream(magazine.sieve().primes(n))
                .filter(prime -> prime != 2)
                .count();
        long primes = control.sieve().count(n);
        Table table = new Table("Quantity", "Count");
        table.row("Flags, for 3, 5, …, " + count(n)).count(flags);
        table.row("Crossings").count(WatchedRun.of(magazine, n).crossings());
        table.row("Flags left standing").count(standing);
        table.row("Primes up to " + count(n) + ", by another sieve").count(primes);
        return new Finding(
                Notes.figure(table.element(), "One pass of the benchmark."),
                Claim.by("BYTE, 1981", "The benchmark finds " + printed + " primes.")
                        .settled(standing == printed, count(standing) + " flags are left standing."),
                Claim.ours("BYTE's " + printed + " is the number of primes up to " + count(n) + ".")
                        .settled(primes == printed, "There are " + count(primes) + "."));
    }

    static Finding wheel(Page page, MeasuredSieve wheel, List<MeasuredSieve> all) {
        List<MeasuredSieve> readable = all.stream()
                .filter(sieve ->
                        !sieve.description().tuned() && sieve.at(RANKING_N).isPresent())
                .toList();
        List<Metric> metrics = List.of(Metric.OPERATIONS, Metric.MISSES_1, Metric.TIME);
        Table table = new Table("Sieve", "Operations per number", "L1 misses per number", Metric.TIME.heading());
        Stream.concat(
                        Stream.of(wheel),
                        metrics.stream()
                                .flatMap(
                                        metric -> metric.rank(readable).stream().limit(LEADERS_SHOWN)))
                .distinct()
                .forEach(sieve -> table.row(sieve.link(page))
                        .value(Metric.OPERATIONS, Metric.OPERATIONS.read(sieve, RANKING_N))
                        .value(Metric.MISSES_1, Metric.MISSES_1.read(sieve, RANKING_N))
                        .valueWithError(Metric.TIME, Metric.TIME.read(sieve, RANKING_N)));
        return new Finding(
                Notes.sourcedFigure(
                        table.element(),
                        "The wheel sieve, and the best " + LEADERS_SHOWN + " by each measure of the " + readable.size()
                                + " readable sieves that reach n = " + Units.power(RANKING_N) + ".",
                        readable),
                leads("The wheel sieve makes the fewest operations.", Metric.OPERATIONS, 1, wheel, readable),
                leads(
                        "No readable sieve is faster than the wheel sieve.",
                        Metric.TIME,
                        Threshold.NOTICEABLE,
                        wheel,
                        readable));
    }

    /** Judges by the rival that shows the sieve in the worst light, going by the cautious end of each error bar. */
    private static Verdict leads(
            String text, Metric metric, double allowance, MeasuredSieve sieve, List<MeasuredSieve> field) {
        Threshold threshold = Threshold.atMost(allowance);
        Map<MeasuredSieve, Estimate> ratios = new LinkedHashMap<>();
        field.stream()
                .filter(rival -> !rival.equals(sieve))
                .forEach(rival -> metric.ratio(sieve, rival, RANKING_N).ifPresent(ratio -> ratios.put(rival, ratio)));
        boolean beaten = ratios.values().stream().anyMatch(threshold::excludesWholeBar);
        Optional<MeasuredSieve> best = ratios.keySet().stream()
                .max(Comparator.comparingDouble(rival ->
                        beaten ? ratios.get(rival).low() : ratios.get(rival).high()));
        // One rival can refute the claim, but it holds only if the times of all of them compare.
        Stream<MeasuredSieve> compared = beaten ? best.stream() : ratios.keySet().stream();
        return Claim.ours(text)
                .judge(
                        "Its result over that of its best rival, "
                                + best.map(MeasuredSieve::title).orElse("") + ",",
                        threshold,
                        Stream.concat(Stream.of(sieve), compared.map(rival -> rival.beside(sieve)))
                                .toList(),
                        best.map(ratios::get));
    }

    static Finding idleProbe(ResultStore store) {
        return store.probeCost()
                .map(OtherClaims::idleProbe)
                .orElseGet(() -> new Finding(Notes.notMeasured("The probe's cost", List.of(ProbeCost.NAME))));
    }

    private static Finding idleProbe(ProbeCost cost) {
        Table table = new Table("Sieve", "n", "Trials", "Probe's cost", "95% interval");
        table.row(cost.sieve())
                .number(Units.power(cost.n()))
                .count(cost.pairs().size())
                .number(Units.change(cost.median()))
                .number(Units.change(cost.low()) + " to " + Units.change(cost.high()));
        Estimate ratio = Estimate.between(1 + cost.low(), 1 + cost.high());
        Claim free = Claim.ours("The idle probe costs next to nothing.");
        Verdict verdict = 1 + cost.high() < 1 / PROBE_BUDGET
                ? new Verdict(
                        free,
                        Verdict.Outcome.OPEN,
                        "The version with the calls is clearly the faster. Calls cannot save time, so the two were"
                                + " compiled differently in some other way, which would hide a small cost.")
                : free.judge(
                        "The time with the calls over the time without",
                        Threshold.atMost(PROBE_BUDGET).withoutMargin(),
                        List.of(),
                        Optional.of(ratio));
        return new Finding(
                Notes.sourcedFigure(
                        table.element(),
                        "Extra time with the probe's calls in place, as the median of the trials.",
                        cost.provenance(),
                        true,
                        cost.quick()),
                verdict);
    }
}

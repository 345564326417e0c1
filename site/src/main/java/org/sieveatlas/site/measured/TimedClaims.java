package org.sieveatlas.site.measured;

import static org.sieveatlas.benchmarks.results.Units.number;
import static org.sieveatlas.benchmarks.results.Units.power;
import static org.sieveatlas.site.measured.Results.RANKING_N;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.sieveatlas.benchmarks.results.Measurement;
import org.sieveatlas.benchmarks.results.Units;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.measured.Experiments.Finding;
import org.sieveatlas.site.measured.Metric.Reading;
import org.sieveatlas.site.measured.Verdict.Outcome;
import org.sieveatlas.site.measured.Verdict.Threshold;

/** The claims that rest on stored measurements. Each verdict is worked out afresh, against a threshold set here. */
final class TimedClaims {
    /** Two times within this factor of each other are "about the same". */
    private static final double SAME = 1.5;

    private static final double MUCH_SLOWER = 3;
    private static final double WORTHWHILE_SAVING = 0.9;
    private static final double CONTEST_MEMORY = 256 << 20;
    private static final long TEN_MILLION = 10_000_000;

    private final Results results;
    private final Page page;

    TimedClaims(Results results, Page page) {
        this.results = results;
        this.page = page;
    }

    Finding linearTime(List<Entry> sieves) {
        String claim = "Time on a real machine is in proportion to n.";
        Element figure = Notes.sourcedFigure(
                Chart.of(Metric.TIME_PER_NUMBER, sieves).withKey(page),
                "Time in proportion to n would be a level line.",
                sieves);
        return new Finding(figure, judge(claim, sieves, () -> {
            List<Double> spreads = sieves.stream().map(TimedClaims::spread).toList();
            DoubleSummaryStatistics range =
                    spreads.stream().mapToDouble(spread -> spread).summaryStatistics();
            long level = spreads.stream().filter(spread -> spread <= SAME).count();
            return new Verdict(
                    claim,
                    Outcome.of(level, sieves.size()),
                    "A line counts as level if its highest point is at most " + number(SAME)
                            + " times its lowest. That factor is from " + number(range.getMin()) + " to "
                            + number(range.getMax()) + ", with " + level + " of " + sieves.size() + " lines level.");
        }));
    }

    private static double spread(Entry entry) {
        DoubleSummaryStatistics paces = entry.measurements().stream()
                .mapToDouble(Measurement::nanosPerNumber)
                .summaryStatistics();
        return paces.getMax() / paces.getMin();
    }

    Finding buffer(Entry mairson, Entry backward, Entry griesMisra) {
        long n = 1_000_000;
        List<Entry> sieves = List.of(mairson, backward, griesMisra);
        Table table = new Table(
                "Sieve",
                "Most in a buffer at " + power(n),
                "Peak memory at " + power(RANKING_N),
                "Time to " + power(RANKING_N));
        List<Steps> runs = sieves.stream().map(entry -> Steps.of(entry, n)).toList();
        for (int i = 0; i < sieves.size(); i++) {
            table.row(sieves.get(i).link(page))
                    .count(runs.get(i).mostStacked())
                    .value(Metric.MEMORY, Metric.MEMORY.read(sieves.get(i), RANKING_N))
                    .valueWithError(Metric.TIME, Metric.TIME.read(sieves.get(i), RANKING_N));
        }
        Steps with = runs.get(0);
        Steps without = runs.get(2);
        boolean needless = without.mostStacked() == 0
                && without.crossings() == with.crossings()
                && without.primes() == with.primes();
        return new Finding(
                Notes.sourcedFigure(table.element(), "Three sieves on a doubly linked list.", sieves),
                Verdict.of(
                        "Mairson's buffer is unnecessary.",
                        needless,
                        "Mairson's sieve makes " + Units.count(with.crossings())
                                + " removals. Gries and Misra's must make as many with nothing buffered: it makes "
                                + Units.count(without.crossings()) + " and buffers "
                                + Units.count(without.mostStacked()) + "."),
                cost("The buffer costs memory.", Metric.MEMORY, mairson, griesMisra),
                cost("The buffer costs time.", Metric.TIME, mairson, griesMisra));
    }

    private static Verdict cost(String claim, Metric metric, Entry with, Entry without) {
        Threshold noticeable = Threshold.atLeast(1.1);
        return judge(claim, List.of(with, without), () -> {
            Reading ratio = metric.ratio(with, without, RANKING_N).orElseThrow();
            return Verdict.of(
                    claim,
                    noticeable.test(ratio.value()),
                    "Mairson's figure should be " + noticeable.words() + " times Gries and Misra's. It is "
                            + Units.decimals(ratio.value(), 2) + " times."
                            + (noticeable.cuts(ratio) ? " The error bars reach across the threshold." : ""));
        });
    }

    Finding againstClassic(Entry linear, Entry classic) {
        return race(
                Metric.TIME,
                linear,
                classic,
                new Claim("The linear sieve is twice as fast as the classic one.", Threshold.atMost(1 / SAME)),
                new Claim("The linear sieve is about as fast as the classic one.", Threshold.between(1 / SAME, SAME)));
    }

    Finding againstOptimised(Entry linear, Entry optimised) {
        return race(
                Metric.TIME,
                linear,
                optimised,
                new Claim("The linear sieve matches " + optimised.title() + ".", Threshold.atMost(SAME)),
                new Claim("It is much slower than " + optimised.title() + ".", Threshold.atLeast(MUCH_SLOWER)));
    }

    Finding divisions(Entry twoArrays, Entry oneArray) {
        Finding race = race(
                Metric.QUERY,
                twoArrays,
                oneArray,
                new Claim("The second array makes factoring faster.", Threshold.atMost(WORTHWHILE_SAVING)));
        return new Finding(
                race.figure(),
                CountedClaims.storesCofactors(twoArrays),
                race.verdicts().get(0));
    }

    private record Claim(String text, Threshold threshold) {}

    private Finding race(Metric metric, Entry first, Entry second, Claim... claims) {
        List<Entry> both = List.of(first, second);
        LongFunction<Optional<Reading>> ratio = n -> metric.ratio(first, second, n);
        Table table = new Table("n", first.title(), second.title(), "Ratio");
        Results.sizes(both).stream()
                .filter(n -> ratio.apply(n).isPresent())
                .forEach(n -> table.row(n)
                        .valueWithError(metric, metric.read(first, n))
                        .valueWithError(metric, metric.read(second, n))
                        .ratio(ratio.apply(n)));
        String task = metric == Metric.QUERY ? "factor a random number" : "count the primes";
        return new Finding(
                Notes.sourcedFigure(
                        table.element(),
                        "Time to " + task + " up to n. The ratio is the first time over the second.",
                        both),
                Stream.of(claims)
                        .map(claim -> Verdict.atEachSize(claim.text(), both, ratio, claim.threshold()))
                        .toList());
    }

    Finding memory(Entry linear, Entry classic, Entry odd) {
        List<Entry> sieves = List.of(linear, classic, odd);
        LongFunction<Optional<Reading>> overBits =
                n -> Metric.MEMORY.read(linear, n).map(bytes -> bytes.over(Reading.exactly(n / 8.0)));
        Table table = new Table(
                "n", Metric.MEMORY.heading(), "Ratio to n bits", "To " + classic.title(), "To " + odd.title());
        Results.sizes(List.of(linear))
                .forEach(n -> table.row(n)
                        .value(Metric.MEMORY, Metric.MEMORY.read(linear, n))
                        .ratio(overBits.apply(n))
                        .ratio(Metric.MEMORY.ratio(linear, classic, n))
                        .ratio(Metric.MEMORY.ratio(linear, odd, n)));
        return new Finding(
                Notes.sourcedFigure(
                        table.element(), "The linear sieve's peak memory, and its ratio to three others.", sieves),
                Verdict.atEachSize(
                        "The linear sieve needs 32 times the memory of n bits.",
                        List.of(linear),
                        overBits,
                        Threshold.between(32 * 0.75, 32 * 1.25)));
    }

    Finding tenMillion(Entry linear, Entry tuned) {
        List<Entry> sieves = List.of(linear, tuned);
        String pace = Metric.TIME_PER_NUMBER.heading();
        Table table = new Table("n", pace, Metric.MEMORY.heading(), pace, Metric.MEMORY.heading())
                .groupColumns(2, List.of(linear.link(page), tuned.link(page)));
        for (long n : Results.sizes(sieves)) {
            table.row(n);
            sieves.forEach(entry -> table.value(Metric.TIME_PER_NUMBER, Metric.TIME_PER_NUMBER.read(entry, n))
                    .value(Metric.MEMORY, Metric.MEMORY.read(entry, n)));
        }
        String memoryClaim = "In a contest's memory, the linear sieve ends at " + power(TEN_MILLION) + ".";
        String timeClaim = "Beyond " + power(TEN_MILLION) + ", the linear sieve slows sharply.";
        return new Finding(
                Notes.sourcedFigure(
                        table.element(), "The loop as it is usually written, and the same idea made compact.", sieves),
                judge(memoryClaim, List.of(linear), () -> {
                    double before = value(Metric.MEMORY, linear, TEN_MILLION);
                    double after = value(Metric.MEMORY, linear, RANKING_N);
                    return Verdict.of(
                            memoryClaim,
                            before <= CONTEST_MEMORY && after > CONTEST_MEMORY,
                            Metric.MEMORY.format(CONTEST_MEMORY) + " should be enough at " + power(TEN_MILLION)
                                    + " and too little at " + power(RANKING_N) + ". It takes "
                                    + Metric.MEMORY.format(before) + " and " + Metric.MEMORY.format(after) + ".");
                }),
                judge(timeClaim, List.of(linear), () -> {
                    double growth = value(Metric.TIME_PER_NUMBER, linear, RANKING_N)
                            / value(Metric.TIME_PER_NUMBER, linear, TEN_MILLION);
                    return Verdict.of(
                            timeClaim,
                            growth > SAME,
                            "Time per number should be more than " + number(SAME) + " times as great at "
                                    + power(RANKING_N) + ". It is " + Units.decimals(growth, 2) + " times.");
                }));
    }

    Finding wheel(Entry wheel) {
        int leaders = 4;
        List<Entry> bySpeed = Results.bySpeed(results.all().stream()
                .filter(entry -> !entry.sieve().description().tuned()
                        && Metric.CROSSINGS.read(entry, RANKING_N).isPresent())
                .toList());
        List<Entry> byCrossings = bySpeed.stream()
                .sorted(Comparator.comparingDouble(entry -> value(Metric.CROSSINGS, entry, RANKING_N)))
                .toList();
        Table table = new Table("Sieve", "Crossings", "Rank", "Time", "Rank");
        for (Entry entry : byCrossings) {
            if (entry.equals(wheel) || byCrossings.indexOf(entry) < leaders || bySpeed.indexOf(entry) < leaders) {
                table.row(entry.link(page))
                        .value(Metric.CROSSINGS, Metric.CROSSINGS.read(entry, RANKING_N))
                        .count(rank(Metric.CROSSINGS, entry, byCrossings))
                        .valueWithError(Metric.TIME, Metric.TIME.read(entry, RANKING_N))
                        .count(rank(Metric.TIME, entry, bySpeed));
            }
        }
        return new Finding(
                Notes.sourcedFigure(
                        table.element(),
                        "The first " + leaders + " by either measure, of " + bySpeed.size() + " readable sieves at n = "
                                + power(RANKING_N) + ".",
                        bySpeed),
                leads("The wheel sieve crosses the fewest composites.", Metric.CROSSINGS, wheel, byCrossings),
                leads("The wheel sieve is therefore the fastest.", Metric.TIME, wheel, bySpeed));
    }

    /** Sieves with equal figures share a rank. */
    private static long rank(Metric metric, Entry entry, List<Entry> field) {
        double own = value(metric, entry, RANKING_N);
        return 1
                + field.stream()
                        .filter(other -> value(metric, other, RANKING_N) < own)
                        .count();
    }

    private static Verdict leads(String claim, Metric metric, Entry entry, List<Entry> ranking) {
        return judge(
                claim,
                Stream.concat(Stream.of(entry), ranking.stream()).distinct().toList(),
                () -> {
                    Entry leader = ranking.get(0);
                    double ratio =
                            metric.ratio(entry, leader, RANKING_N).orElseThrow().value();
                    return Verdict.of(
                            claim,
                            ratio <= 1,
                            "No readable sieve should do better. "
                                    + (ratio <= 1
                                            ? "None does."
                                            : "It ranks " + rank(metric, entry, ranking) + " of " + ranking.size()
                                                    + ", with " + Units.decimals(ratio, 2)
                                                    + " times the figure of the leader, " + leader.title() + "."));
                });
    }

    private static Verdict judge(String claim, List<Entry> sieves, Supplier<Verdict> judgement) {
        return Verdict.obstacle(claim, sieves, RANKING_N).orElseGet(judgement);
    }

    private static double value(Metric metric, Entry entry, long n) {
        return metric.read(entry, n)
                .orElseThrow(() -> new IllegalArgumentException(
                        "the results of " + entry.id() + " have a gap at n = " + n + ": run ./bench " + entry.id()))
                .value();
    }
}

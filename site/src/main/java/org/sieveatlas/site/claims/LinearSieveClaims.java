package org.sieveatlas.site.claims;

import static java.util.stream.Collectors.joining;
import static org.sieveatlas.results.Units.count;
import static org.sieveatlas.site.claims.Threshold.ABOUT;
import static org.sieveatlas.site.measured.Results.RANKING_N;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sieveatlas.api.Probe;
import org.sieveatlas.results.Estimate;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.claims.WatchedRun.Crossing;
import org.sieveatlas.site.measured.MeasuredSieve;
import org.sieveatlas.site.measured.Metric;
import org.sieveatlas.site.measured.Notes;
import org.sieveatlas.site.measured.Results;
import org.sieveatlas.site.tables.Table;

/** What two versions of the cp-algorithms article say of the linear sieve. */
final class LinearSieveClaims {
    private static final String EARLIER = "cp-algorithms, earlier version";
    private static final String LATER = "cp-algorithms, 2022";
    private static final String BOTH = "cp-algorithms, both versions";

    /** The article recommends the sieve only this far, so its claims on speed are judged only this far. */
    private static final long TEN_MILLION = 10_000_000;

    private static final long CONTEST_MEMORY = 256 << 20;
    private static final int CHECKED_N = 10_000;

    private LinearSieveClaims() {}

    static Finding againstClassic(MeasuredSieve linear, MeasuredSieve classic) {
        PairedTimes times = new PairedTimes(Metric.TIME, linear, classic, TEN_MILLION);
        return new Finding(
                times.figure(),
                times.judge(
                        Claim.by(EARLIER, "The linear sieve is twice as fast as the classic one."),
                        Threshold.atMost(1 / ABOUT)),
                times.judge(
                        Claim.by(LATER, "The linear sieve is about as fast as the classic one."),
                        Threshold.between(1 / ABOUT, ABOUT)));
    }

    static Finding againstOptimised(MeasuredSieve linear, MeasuredSieve optimised) {
        PairedTimes times = new PairedTimes(Metric.TIME, linear, optimised, TEN_MILLION);
        String rival = "“" + optimised.title() + "”.";
        return new Finding(
                times.figure(),
                times.judge(Claim.by(EARLIER, "The linear sieve is as fast as " + rival), Threshold.atMost(ABOUT)),
                times.judge(
                        Claim.by(LATER, "The linear sieve is much slower than " + rival),
                        Threshold.atLeast(Threshold.MUCH)));
    }

    static Finding memory(MeasuredSieve linear, MeasuredSieve classic, MeasuredSieve odd) {
        List<Long> sizes = Results.sizes(List.of(linear));
        LongFunction<Optional<Estimate>> overBits =
                n -> Metric.MEMORY.read(linear, n).map(bytes -> bytes.over(Estimate.exactly(n / 8.0)));
        Table table = new Table(
                "n", Metric.MEMORY.heading(), "Ratio to n bits", "To " + classic.title(), "To " + odd.title());
        sizes.forEach(n -> table.row(n)
                .value(Metric.MEMORY, Metric.MEMORY.read(linear, n))
                .ratio(overBits.apply(n))
                .ratio(Metric.MEMORY.ratio(linear, classic, n))
                .ratio(Metric.MEMORY.ratio(linear, odd, n)));
        return new Finding(
                Notes.sourcedFigure(
                        table.element(),
                        "The linear sieve's peak memory, and its ratio to three others.",
                        List.of(linear, classic, odd)),
                Claim.by(BOTH, "The linear sieve needs 32 times the memory of n bits.")
                        .judge("The ratio to n bits", Threshold.between(24, 40), List.of(linear), sizes, overBits));
    }

    static Finding tenMillion(Page page, MeasuredSieve linear, MeasuredSieve compact) {
        List<MeasuredSieve> sieves = List.of(linear, compact);
        String time = Metric.TIME_PER_NUMBER.heading();
        Table table = new Table("n", time, Metric.MEMORY.heading(), time, Metric.MEMORY.heading())
                .groupColumns(2, List.of(linear.link(page), compact.link(page)));
        for (long n : Results.sizes(sieves)) {
            table.row(n);
            sieves.forEach(sieve -> table.valueWithError(Metric.TIME_PER_NUMBER, Metric.TIME_PER_NUMBER.read(sieve, n))
                    .value(Metric.MEMORY, Metric.MEMORY.read(sieve, n)));
        }
        return new Finding(
                Notes.sourcedFigure(
                        table.element(), "The loop as it is usually written, and the same idea made compact.", sieves),
                Claim.by(BOTH, "Memory limits the linear sieve to about 10⁷.")
                        .judge(
                                "If 256 MiB is enough at 10⁷ and not at 10⁸, its memory at 10⁸ over 256 MiB",
                                Threshold.between(1, 10),
                                List.of(linear),
                                Metric.MEMORY
                                        .read(linear, RANKING_N)
                                        .map(bytes -> bytes.over(Estimate.exactly(CONTEST_MEMORY)))),
                Claim.ours("Beyond 10⁷, the linear sieve slows sharply.")
                        .judge(
                                "From 10⁷ to 10⁸, the factor by which its time per number grows",
                                Threshold.atLeast(ABOUT),
                                List.of(linear),
                                Metric.TIME_PER_NUMBER.growth(linear, TEN_MILLION, RANKING_N)));
    }

    static Finding divisions(MeasuredSieve twoArrays, MeasuredSieve oneArray) {
        Map<String, long[]> arrays = new HashMap<>();
        twoArrays.sieve().count(CHECKED_N, new Probe() {
            @Override
            public void cell(String array, long index, long value) {
                arrays.computeIfAbsent(array, name -> new long[CHECKED_N + 1])[Math.toIntExact(index)] = value;
            }
        });
        boolean found = arrays.values().stream()
                .anyMatch(cells -> IntStream.rangeClosed(2, CHECKED_N).allMatch(x -> cells[x] == x / leastFactor(x)));
        PairedTimes times = new PairedTimes(Metric.QUERY, twoArrays, oneArray, Long.MAX_VALUE);
        return new Finding(
                times.figure(),
                Claim.by(BOTH, "A second array saves the divisions.")
                        .settled(
                                found,
                                "One array must hold x divided by its least prime factor, for every x. Up to "
                                        + count(CHECKED_N) + (found ? ", one does." : ", none does.")),
                times.judge(
                        Claim.ours("The second array makes factoring faster."),
                        Threshold.atMost(1 / Threshold.NOTICEABLE)));
    }

    private static long leastFactor(long x) {
        return LongStream.rangeClosed(2, x)
                .filter(divisor -> x % divisor == 0)
                .findFirst()
                .orElseThrow();
    }

    static Finding credit(Page page, MeasuredSieve linear, MeasuredSieve griesMisra, MeasuredSieve euler) {
        long shown = 27;
        Table table = new Table("Sieve", "Order of crossing");
        for (MeasuredSieve sieve : List.of(linear, griesMisra, euler)) {
            table.row(sieve.link(page))
                    .text(WatchedRun.order(sieve, shown).stream()
                            .map(crossing -> Long.toString(crossing.x()))
                            .collect(joining("\u2002")));
        }
        List<Crossing> order = WatchedRun.order(linear, CHECKED_N);
        int common = Arrays.mismatch(
                order.toArray(), WatchedRun.order(griesMisra, CHECKED_N).toArray());
        boolean onBranch = IntStream.range(1, order.size())
                        .allMatch(
                                i -> order.get(i - 1).cofactor() <= order.get(i).cofactor())
                && order.stream().allMatch(crossing -> crossing.p() == leastFactor(crossing.x()));
        return new Finding(
                Notes.figure(table.element(), "The composites up to " + shown + ", as each sieve meets them."),
                Claim.by(EARLIER, "The linear sieve is Gries and Misra's.")
                        .settled(
                                common < 0,
                                "The two must cross the same numbers in the same order. "
                                        + (common < 0
                                                ? "They do."
                                                : "They first differ at crossing " + (common + 1) + ".")),
                Claim.by(LATER, "The linear sieve is a variant of Pritchard's.")
                        .settled(
                                onBranch,
                                "Every crossing must be by the least prime factor, and the cofactor must never fall. Up to "
                                        + count(CHECKED_N) + " that is " + (onBranch ? "so." : "not so.")));
    }
}

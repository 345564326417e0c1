package org.sieveatlas.site.claims;

import static java.util.stream.Collectors.joining;
import static org.sieveatlas.results.Units.count;
import static org.sieveatlas.site.measured.Results.RANKING_N;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sieveatlas.catalog.StepProbe.Kind;
import org.sieveatlas.eratosthenes.Primes;
import org.sieveatlas.results.Units;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.figures.replay.Recording;
import org.sieveatlas.site.figures.replay.Recording.Crossing;
import org.sieveatlas.site.figures.replay.Recording.Step;
import org.sieveatlas.site.figures.replay.Snapshot;
import org.sieveatlas.site.measured.MeasuredSieve;
import org.sieveatlas.site.measured.Metric;
import org.sieveatlas.site.measured.Notes;
import org.sieveatlas.site.measured.Relation;
import org.sieveatlas.site.tables.Table;

/** What two versions of the cp-algorithms article say of the linear sieve. */
final class LinearSieveClaims {
    private static final String EARLIER = "cp-algorithms, earlier version";
    private static final String LATER = "cp-algorithms, 2022";
    private static final String BOTH = "cp-algorithms, both versions";

    /** The article recommends the sieve only this far, so its claims on speed are judged only this far. */
    private static final long TEN_MILLION = 10_000_000;

    private static final List<Long> JUDGED = List.of(Relation.LEAST_N, TEN_MILLION);

    private static final long CONTEST_MEMORY = 256 << 20;
    private static final int CHECKED_N = 10_000;

    private LinearSieveClaims() {}

    static Finding againstClassic(MeasuredSieve linear, MeasuredSieve classic) {
        PairedTimes times = new PairedTimes(linear, classic, JUDGED);
        return new Finding(
                times.figure(),
                times.twiceAsFast(new Claim(EARLIER, "The linear sieve is twice as fast as the classic one.")),
                times.asFast(new Claim(LATER, "The linear sieve is about as fast as the classic one.")));
    }

    static Finding againstOptimised(MeasuredSieve linear, MeasuredSieve optimised) {
        PairedTimes times = new PairedTimes(linear, optimised, JUDGED);
        String rival = "“" + optimised.title() + "”.";
        return new Finding(
                times.figure(),
                times.asFast(new Claim(EARLIER, "The linear sieve is as fast as " + rival)),
                times.muchSlower(new Claim(LATER, "The linear sieve is much slower than " + rival)));
    }

    static Finding memory(MeasuredSieve linear, MeasuredSieve classic) {
        LongFunction<Optional<Double>> overBits =
                n -> Metric.MEMORY.read(linear, n).map(bytes -> bytes.value() / (n / 8.0));
        Table table = new Table("n", Metric.MEMORY.heading(), "Ratio to n bits", "To " + classic.title());
        JUDGED.forEach(n -> table.row(n)
                .value(Metric.MEMORY, linear, n)
                .number(overBits.apply(n).map(Units::number).orElse("–"))
                .ratio(Metric.MEMORY.ratio(linear, classic, n)));
        return new Finding(
                Notes.figure(table.element(), "The linear sieve's peak memory."),
                new Claim(BOTH, "The linear sieve needs 32 times the memory of n bits.")
                        .judge(
                                "The ratio to n bits should be between 24 and 40.",
                                List.of(linear),
                                JUDGED,
                                n -> overBits.apply(n).map(ratio -> 24 <= ratio && ratio <= 40)));
    }

    static Finding tenMillion(MeasuredSieve linear, MeasuredSieve compact) {
        List<Long> sizes = List.of(TEN_MILLION, RANKING_N);
        return new Finding(
                OtherClaims.memories(List.of(linear, compact), sizes),
                new Claim(BOTH, "Memory limits the linear sieve to about 10⁷.")
                        .judge(
                                "256 MiB should be enough at 10⁷, and too little at 10⁸.",
                                List.of(linear),
                                sizes,
                                n -> Metric.MEMORY
                                        .read(linear, n)
                                        .map(bytes -> (bytes.value() <= CONTEST_MEMORY) == (n == TEN_MILLION))));
    }

    static Finding divisions(MeasuredSieve twoArrays, MeasuredSieve oneArray) {
        Recording run = Recording.of(twoArrays.sieve(), CHECKED_N);
        Snapshot end = new Snapshot(run, run.steps().size());
        Stream<String> arrays = run.steps(Kind.CELL).stream().map(Step::name).distinct();
        boolean found = arrays.anyMatch(array -> LongStream.rangeClosed(2, CHECKED_N)
                .allMatch(x -> end.cell(array, x).equals(Long.toString(x / leastFactor(x)))));
        return new Finding(
                OtherClaims.memories(List.of(twoArrays, oneArray), JUDGED),
                new Claim(BOTH, "A second array saves the divisions.")
                        .settled(
                                found,
                                "One array must hold x divided by its least prime factor, for every x. Up to "
                                        + count(CHECKED_N) + (found ? ", one does." : ", none does.")));
    }

    private static long leastFactor(long x) {
        return Primes.primeFactors(x)[0];
    }

    /** Returns the numbers that a sieve crosses, in order. */
    private static Stream<Long> order(MeasuredSieve sieve, int n) {
        return Recording.of(sieve.sieve(), n).crossings().stream().map(Crossing::x);
    }

    static Finding credit(Page page, MeasuredSieve linear, MeasuredSieve griesMisra, MeasuredSieve euler) {
        int shown = 27;
        Table table = new Table("Sieve", "Order of crossing");
        for (MeasuredSieve sieve : List.of(linear, griesMisra, euler)) {
            table.row(sieve.link(page))
                    .text(order(sieve, shown).map(String::valueOf).collect(joining("\u2002")));
        }
        List<Crossing> crossings = Recording.of(linear.sieve(), CHECKED_N).crossings();
        int common = Arrays.mismatch(
                crossings.stream().map(Crossing::x).toArray(),
                order(griesMisra, CHECKED_N).toArray());
        List<Long> cofactors = crossings.stream().map(Crossing::cofactor).toList();
        boolean onBranch = cofactors.equals(cofactors.stream().sorted().toList())
                && crossings.stream().allMatch(crossing -> crossing.p() == leastFactor(crossing.x()));
        return new Finding(
                Notes.figure(table.element(), "The composites up to " + shown + ", as each sieve meets them."),
                new Claim(EARLIER, "The linear sieve is Gries and Misra's.")
                        .settled(
                                common < 0,
                                "The two must cross the same numbers in the same order. "
                                        + (common < 0
                                                ? "They do."
                                                : "They first differ at crossing " + (common + 1) + ".")),
                new Claim(LATER, "The linear sieve is a variant of Pritchard's.")
                        .settled(
                                onBranch,
                                "Every crossing must be by the least prime factor, and the cofactor must never fall. Up to "
                                        + count(CHECKED_N) + " that is " + (onBranch ? "so." : "not so.")));
    }
}

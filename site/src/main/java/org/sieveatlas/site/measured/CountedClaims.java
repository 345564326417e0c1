package org.sieveatlas.site.measured;

import static java.util.stream.Collectors.joining;
import static org.sieveatlas.benchmarks.results.Units.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sieveatlas.api.Probe;
import org.sieveatlas.benchmarks.results.Units;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.measured.Experiments.Finding;
import org.sieveatlas.site.measured.Steps.Crossing;

/** The claims that counting settles. Each experiment runs the sieves as the site is built. */
final class CountedClaims {
    private static final long MILLION = 1_000_000;
    private static final int LARGEST_BYTE = 255;

    private final Page page;

    CountedClaims(Page page) {
        this.page = page;
    }

    Finding noRepeats(Entry control, List<Entry> sieves) {
        Table table = new Table("Sieve", "Composites", "Removals", "Repeats");
        long repeats =
                sieves.stream().mapToLong(entry -> addRemovals(table, entry)).sum();
        addRemovals(table, control);
        return new Finding(
                Notes.figure(
                        table.element(),
                        "Every removal for n = " + Units.power(MILLION) + ". The last row is a control."),
                Verdict.of(
                        "No number is removed twice.",
                        repeats == 0,
                        "The " + sieves.size() + " versions make " + count(repeats) + " repeats between them."));
    }

    private long addRemovals(Table table, Entry entry) {
        Steps steps = Steps.of(entry, MILLION);
        table.row(entry.link(page))
                .count(MILLION - 1 - steps.primes())
                .count(steps.crossings())
                .count(steps.repeats());
        return steps.repeats();
    }

    static Finding iterations(Entry algorithm1) {
        long everyNUpTo = 2000;
        double mostGrowth = 0.2;
        List<Long> sizes = LongStream.iterate(10, n -> n <= 10 * MILLION, n -> 10 * n)
                .boxed()
                .toList();
        Table table = new Table("n", "Iterations", "Iterations per number");
        List<Double> rates = new ArrayList<>();
        for (long n : sizes) {
            long iterations = Steps.of(algorithm1, n).iterations();
            rates.add((double) iterations / n);
            table.row(n).count(iterations).number(Units.decimals((double) iterations / n, 3));
        }
        double worst = LongStream.rangeClosed(4, everyNUpTo)
                .mapToDouble(n -> (double) Steps.of(algorithm1, n).iterations() / n)
                .max()
                .orElseThrow();
        worst = rates.stream().reduce(worst, Math::max);
        double growth = rates.get(rates.size() - 1) / rates.get(rates.size() - 4) - 1;
        return new Finding(
                Notes.figure(table.element(), "Turns of the loop of Algorithm 1."),
                Verdict.of(
                        "The loop runs fewer than 2n times.",
                        0 < worst && worst < 2,
                        "Over these sizes and every n from 4 to " + count(everyNUpTo) + ", the most is "
                                + Units.decimals(worst, 3) + "n."),
                Verdict.of(
                        "Steps are in proportion to n.",
                        growth <= mostGrowth,
                        "Over the last thousandfold growth of n, steps per number may grow by up to "
                                + Math.round(100 * mostGrowth) + "%. They change by " + Units.change(growth) + "."));
    }

    static Finding eightBits(Entry gaps, Entry scanner) {
        long claimed = 20_831_533;
        long largest = Steps.of(gaps, claimed).largestCell();
        RecordGaps records = new RecordGaps();
        scanner.sieve().forEachPrime(gaps.sieve().description().maxLimit() + LARGEST_BYTE, records);
        Table table = new Table("After the prime", "Next prime", "Gap", "Fits 8 bits");
        List<Gap> late =
                records.gaps.stream().filter(gap -> gap.next() >= claimed).toList();
        late.forEach(gap -> table.row(count(gap.prime()))
                .count(gap.next())
                .count(gap.width())
                .text(gap.width() <= LARGEST_BYTE ? "yes" : "no"));
        String reach = late.stream()
                .filter(gap -> gap.width() > LARGEST_BYTE)
                .findFirst()
                // The list ends in an anchor at n + 1, which may stand a full byte beyond the last prime.
                .map(gap -> " A byte in fact lasts until n = " + count(gap.prime() + LARGEST_BYTE - 1) + ".")
                .orElse("");
        return new Finding(
                Notes.figure(
                        table.element(),
                        "Each gap between primes that is wider than all before it, from the paper's onwards."),
                Verdict.of(
                        "Eight bits suffice up to " + count(claimed) + ".",
                        largest <= LARGEST_BYTE,
                        "The largest distance stored in that run is " + largest + ", and a byte holds " + LARGEST_BYTE
                                + "." + reach));
    }

    private record Gap(long prime, long next) {
        long width() {
            return next - prime;
        }
    }

    /** Collects the gaps between primes that are wider than all before them. */
    private static final class RecordGaps implements LongConsumer {
        private final List<Gap> gaps = new ArrayList<>();
        private long previous = 2;
        private long widest;

        @Override
        public void accept(long prime) {
            if (prime - previous > widest) {
                widest = prime - previous;
                gaps.add(new Gap(previous, prime));
            }
            previous = prime;
        }
    }

    /** Looks for an array whose entries, once the sieve has run, are what a division would have given. */
    static Verdict storesCofactors(Entry entry) {
        int n = 10_000;
        Map<String, long[]> arrays = new HashMap<>();
        entry.sieve().count(n, new Probe() {
            @Override
            public void cell(String array, long index, long value) {
                arrays.computeIfAbsent(array, name -> new long[n + 1])[Math.toIntExact(index)] = value;
            }
        });
        boolean found = arrays.values().stream()
                .anyMatch(cells -> IntStream.rangeClosed(2, n).allMatch(x -> cells[x] == x / leastFactor(x)));
        return Verdict.of(
                "A second array saves the divisions.",
                found,
                "One array must hold x divided by its least prime factor, for every x. Up to " + count(n)
                        + (found ? ", one does." : ", none does."));
    }

    private static long leastFactor(long x) {
        return LongStream.rangeClosed(2, x)
                .filter(divisor -> x % divisor == 0)
                .findFirst()
                .orElseThrow();
    }

    Finding credit(Entry linear, Entry griesMisra, Entry euler) {
        long shown = 27;
        long checked = 10_000;
        Table table = new Table("Sieve", "Order of crossing");
        for (Entry entry : List.of(linear, griesMisra, euler)) {
            table.row(entry.link(page))
                    .text(Steps.order(entry, shown).stream()
                            .map(crossing -> Long.toString(crossing.x()))
                            .collect(joining("\u2002")));
        }
        List<Crossing> order = Steps.order(linear, checked);
        boolean cofactorOutermost = IntStream.range(1, order.size())
                .allMatch(i -> order.get(i - 1).cofactor() <= order.get(i).cofactor());
        boolean leastFactors = order.stream().allMatch(crossing -> crossing.p() == leastFactor(crossing.x()));
        return new Finding(
                Notes.figure(table.element(), "The composites up to " + shown + ", as each sieve meets them."),
                sameOrder("The linear sieve is Gries and Misra's.", order, Steps.order(griesMisra, checked)),
                Verdict.of(
                        "The linear sieve is on Pritchard's branch.",
                        cofactorOutermost && leastFactors,
                        "Every crossing must be by the least prime factor, and the cofactor must never fall. Up to "
                                + count(checked) + " that is "
                                + (cofactorOutermost && leastFactors ? "so." : "not so.")));
    }

    private static Verdict sameOrder(String claim, List<Crossing> first, List<Crossing> second) {
        int common = Arrays.mismatch(first.toArray(), second.toArray());
        return Verdict.of(
                claim,
                common < 0,
                "The two must cross the same numbers in the same order. "
                        + (common < 0 ? "They do." : "They part at crossing " + (common + 1) + "."));
    }

    static Finding byteMagazine(Entry magazine, Entry control) {
        int flags = 8191;
        long printed = 1899;
        long n = 2L * (flags - 1) + 3;
        long standing = Arrays.stream(magazine.sieve().primes(n))
                .filter(prime -> prime != 2)
                .count();
        long primes = control.sieve().count(n);
        Table table = new Table("Quantity", "Count");
        table.row("Flags, for 3, 5, …, " + count(n)).count(flags);
        table.row("Crossings").count(Steps.of(magazine, n).crossings());
        table.row("Flags left standing").count(standing);
        table.row("Primes up to " + count(n) + ", by another sieve").count(primes);
        return new Finding(
                Notes.figure(table.element(), "One pass of the benchmark."),
                Verdict.of(
                        "BYTE's " + printed + " is the number of primes up to " + count(n) + ".",
                        primes == printed,
                        "There are " + count(primes) + "."),
                Verdict.of(
                        "BYTE's " + printed + " is the number of odd primes there.",
                        standing == printed,
                        count(standing) + " flags are left standing, and 2 never had one."));
    }
}

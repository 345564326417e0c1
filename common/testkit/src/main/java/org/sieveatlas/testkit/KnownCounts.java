package org.sieveatlas.testkit;

import static java.lang.Long.parseLong;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;

/**
 * Known counts of primes, at the limits where sieves have gone wrong. {@link SieveContract} runs the quick ones.
 *
 * <p>A count has a run of its own if its bound is the point, as a prime square or the sieve's limit is. A product or a
 * gap that overflows does so in every longer run too, so the other counts are checked on the way to the furthest.
 *
 * @since 1.0.0
 */
public final class KnownCounts {
    /** Whether a count needs its own run, can share a longer one, or is only large and so left to the tuned sieves. */
    private enum Kind {
        OWN,
        SHARED,
        TUNED
    }

    private record Case(long start, long stop, long primes, Kind kind, String why) {
        @Override
        public String toString() {
            return primes + " in [" + start + ", " + stop + "]" + (why.isEmpty() ? "" : ": " + why);
        }
    }

    // In numbers sieved. Past 2^32 a number has outgrown every type but long, so a longer run is only slower.
    private static final long QUICK = 2_000_000;
    private static final long READABLE_REACH = 4_300_000_000L;

    /** How near a known count a sieve's limit must be for the oracle to bridge the gap. */
    private static final long NEAR = 1_000_000;

    private static final List<Case> CASES = read();

    private KnownCounts() {}

    /**
     * {@return the tests of the counts that take long or need gigabytes} One is at the sieve's very limit, if a known
     * count is near that. A case that the heap cannot hold is reported as skipped.
     *
     * @param sieve the sieve to test; unless it is tuned, it gets no case of much more than 2^32 numbers
     */
    public static Stream<DynamicTest> slowCases(Sieve sieve) {
        long reach = sieve.description().tuned() ? Long.MAX_VALUE : READABLE_REACH;
        return runs(sieve, QUICK, reach).map(run -> dynamicTest(run.name(), run::check));
    }

    static Stream<Run> quickRuns(Sieve sieve) {
        return runs(sieve, -1, QUICK);
    }

    /** Plans the cases that sieve more than {@code least} numbers and at most {@code most}, shortest first. */
    private static Stream<Run> runs(Sieve sieve, long least, long most) {
        List<Run> alone = Stream.concat(CASES.stream(), atTheLimit(sieve))
                .filter(known -> known.stop <= sieve.description().maxLimit())
                .filter(known -> known.kind != Kind.TUNED || sieve.description().tuned())
                .map(known -> new Run(sieve, known, List.of()))
                .filter(run -> least < run.numbers() && run.numbers() <= most)
                .sorted(Comparator.comparingLong(Run::numbers))
                .toList();
        List<Run> fromZero = alone.stream()
                .filter(run -> run.startsAtZero() && run.fitsTheHeap())
                .toList();
        // A tuned sieve counts by another path than it lists, and is quick enough to take each count afresh.
        if (fromZero.isEmpty() || sieve.description().tuned()) {
            return alone.stream();
        }
        Run furthest = fromZero.get(fromZero.size() - 1);
        List<Case> onTheWay = fromZero.stream()
                .filter(run -> !run.equals(furthest) && !run.dependsOnItsBound())
                .map(Run::last)
                .toList();
        return alone.stream()
                .filter(run -> !onTheWay.contains(run.last))
                .map(run -> run.equals(furthest) ? new Run(sieve, run.last, onTheWay) : run);
    }

    private static Stream<Case> atTheLimit(Sieve sieve) {
        long limit = sieve.description().maxLimit();
        return CASES.stream()
                .filter(known -> known.start == 0 && known.stop > limit && known.stop - limit <= NEAR)
                .limit(1)
                .map(known -> new Case(
                        0,
                        limit,
                        known.primes - Oracle.primes(limit + 1, known.stop).length,
                        Kind.OWN,
                        "the sieve's limit"));
    }

    /** One run of a sieve, to the stop of its last case. */
    record Run(Sieve sieve, Case last, List<Case> onTheWay) {
        String name() {
            return sieve.description().id() + " counts " + last
                    + (onTheWay.isEmpty() ? "" : " (and " + onTheWay.size() + " on the way)");
        }

        long numbers() {
            return startsAtZero() ? last.stop : last.stop - last.start + Bounds.floorSqrt(last.stop);
        }

        /** An incremental sieve works alike whatever the bound is. */
        private boolean dependsOnItsBound() {
            return last.kind == Kind.OWN && !(sieve instanceof IncrementalSieve);
        }

        private boolean startsAtZero() {
            return last.start == 0 || !(sieve instanceof WindowSieve);
        }

        private long bytes() {
            return sieve instanceof WindowSieve windows
                    ? windows.bytesNeeded(last.start, last.stop)
                    : sieve.description().bytesNeeded(last.stop);
        }

        private boolean fitsTheHeap() {
            return bytes() < Runtime.getRuntime().maxMemory() / 10 * 9;
        }

        void check() {
            assumeTrue(fitsTheHeap(), name() + " needs " + bytes() + " bytes of heap");
            Case[] cases = Stream.concat(onTheWay.stream(), Stream.of(last)).toArray(Case[]::new);
            long[] counts = count(cases);
            for (int i = 0; i < cases.length; i++) {
                assertEquals(cases[i].primes, counts[i], sieve.description().id() + " should count " + cases[i]);
            }
        }

        private long[] count(Case[] cases) {
            if (cases.length == 1 && sieve instanceof WindowSieve windows) {
                return new long[] {windows.count(last.start, last.stop)};
            }
            if (cases.length == 1 && last.start == 0) {
                return new long[] {sieve.count(last.stop)};
            }
            long[] counts = new long[cases.length];
            long[] previous = {0};
            sieve.forEachPrime(last.stop, p -> {
                if (p <= previous[0] || p > last.stop) {
                    fail(p + " is reported after " + previous[0] + " in a run to " + last.stop);
                }
                previous[0] = p;
                for (int i = 0; i < cases.length; i++) {
                    counts[i] += cases[i].start <= p && p <= cases[i].stop ? 1 : 0;
                }
            });
            return counts;
        }
    }

    private static List<Case> read() {
        try (InputStream table = KnownCounts.class.getResourceAsStream("prime-counts.tsv")) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .map(row -> new Case(
                            parseLong(row[0]), parseLong(row[1]), parseLong(row[2]), Kind.valueOf(row[3]), row[4]))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}

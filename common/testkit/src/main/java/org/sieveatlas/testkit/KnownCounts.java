package org.sieveatlas.testkit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;
import org.sieveatlas.testkit.checks.Contract;
import org.sieveatlas.testkit.checks.PrimeChecks;

/**
 * Known counts of primes, at the limits where sieves have gone wrong. {@link SieveContract} runs the quick ones.
 *
 * @since 1.0.0
 */
public final class KnownCounts {
    private record Case(long start, long stop, long primes, String why) {}

    // In numbers sieved. A readable sieve would spend many minutes on a case beyond the second.
    private static final long QUICK = 21_000_000;
    private static final long READABLE_REACH = 10_001_000_000L;

    /** How near a known count a sieve's limit must be for the oracle to bridge the gap. */
    private static final long NEAR = 1_000_000;

    private static final List<Case> CASES = read();

    private KnownCounts() {}

    /**
     * {@return the tests of the counts that take long or need gigabytes} One is at the sieve's very limit, if a known
     * count is near that. A case that the heap cannot hold is reported as skipped.
     *
     * @param sieve the sieve to test; unless it is tuned, it gets no case of more than about 10^10 numbers
     */
    public static Stream<DynamicTest> slowCases(Sieve sieve) {
        long reach = sieve.description().tuned() ? Long.MAX_VALUE : READABLE_REACH;
        return Stream.concat(CASES.stream(), atTheLimit(sieve))
                .filter(known -> accepts(sieve, known) && work(sieve, known) > QUICK && work(sieve, known) <= reach)
                .map(known -> dynamicTest(name(sieve, known), () -> check(sieve, known)));
    }

    static Stream<DynamicTest> quickCases(Sieve sieve, Contract contract) {
        return CASES.stream()
                .filter(known -> accepts(sieve, known) && work(sieve, known) <= QUICK)
                .sorted(Comparator.comparingLong(known -> work(sieve, known)))
                .map(known -> contract.knownCount(name(sieve, known), work(sieve, known), () -> check(sieve, known)));
    }

    private static boolean accepts(Sieve sieve, Case known) {
        return known.stop <= sieve.description().maxLimit();
    }

    private static long work(Sieve sieve, Case known) {
        return sieve instanceof WindowSieve
                ? known.stop - known.start + (long) Math.sqrt((double) known.stop)
                : known.stop;
    }

    private static Stream<Case> atTheLimit(Sieve sieve) {
        long limit = sieve.description().maxLimit();
        return CASES.stream()
                .filter(known -> known.start == 0 && known.stop > limit && known.stop - limit <= NEAR)
                .limit(1)
                .map(known -> new Case(
                        0, limit, known.primes - Oracle.primes(limit + 1, known.stop).length, "the sieve's limit"));
    }

    private static String name(Sieve sieve, Case known) {
        return sieve.description().id() + " counts " + known.primes + " in [" + known.start + ", " + known.stop + "]"
                + (known.why.isEmpty() ? "" : ": " + known.why);
    }

    private static void check(Sieve sieve, Case known) {
        String name = name(sieve, known);
        long bytes = sieve instanceof WindowSieve windows
                ? windows.bytesNeeded(known.start, known.stop)
                : sieve.description().bytesNeeded(known.stop);
        assumeTrue(bytes < Runtime.getRuntime().maxMemory() / 10 * 9, name + " needs " + bytes + " bytes of heap");
        PrimeChecks.expectCount(name + ": its count", count(sieve, known), known.primes);
    }

    private static long count(Sieve sieve, Case known) {
        if (sieve instanceof WindowSieve windows) {
            return windows.count(known.start, known.stop);
        }
        if (known.start == 0) {
            return sieve.count(known.stop);
        }
        long[] count = {0};
        sieve.forEachPrime(known.stop, p -> count[0] += p >= known.start ? 1 : 0);
        return count[0];
    }

    private static List<Case> read() {
        try (InputStream table = KnownCounts.class.getResourceAsStream("prime-counts.tsv")) {
            return new String(table.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split("\t", -1))
                    .map(row ->
                            new Case(Long.parseLong(row[0]), Long.parseLong(row[1]), Long.parseLong(row[2]), row[3]))
                    .toList();
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }
}

package org.sieveatlas.testkit.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.sieveatlas.testkit.runner.Verdict.JQWIK;
import static org.sieveatlas.testkit.runner.Verdict.JUPITER;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;

/** One fault is reported once, and two that are independent are both reported. */
class OneReportTest {
    private static final List<String> THE_REPORT =
            List.of("specimen fails findsExactlyThePrimes first at n = 2: the prime 2 is missing");

    private final Sieve offByOne =
            new Specimen((n, primes, probe) -> Specimen.classic(Math.max(0, n - 1), primes, probe));

    @Test
    void afterWrongPrimesEveryOtherTestIsSkipped() {
        Verdict verdict = Verdict.of(offByOne, JUPITER, JQWIK);
        assertEquals(THE_REPORT, verdict.failures);
        assertEquals(List.of(), verdict.passes);
        assertEquals(
                Set.of("skipped, because it depends on findsExactlyThePrimes, which failed"),
                Set.copyOf(verdict.skips));
        assertEquals(THE_REPORT, Verdict.of(offByOne, JUPITER).failures, "a second try fails again");
    }

    @Test
    void jqwikAloneGivesTheSameReport() {
        assertEquals(THE_REPORT, Verdict.of(offByOne, JQWIK).failures);
    }

    @Test
    void independentFaultsAreEachReportedOnce() {
        Sieve sieve = new Specimen(
                claims -> Specimen.large(claims)
                        .linear()
                        .promises(Promise.CROSSES_BY_LEAST_FACTOR)
                        .bytes(n -> 8 * n),
                Specimen::classic);
        assertLinesMatch(
                List.of(
                        ".* but allocates only .*",
                        ".* 12 is crossed by 3, against the promise that it crosses no number twice.*"),
                Verdict.of(sieve, JUPITER, JQWIK).failures);
    }

    @Test
    void aSieveThatCannotBeMadeIsReportedOnce() {
        Supplier<Sieve> refused = () -> {
            throw new IllegalArgumentException("no title");
        };
        assertEquals(List.of("no title"), Verdict.of(refused, JUPITER, JQWIK).failures);
    }

    @Test
    void aLawForOtherSievesIsLeftOutOfTheReport() {
        Verdict verdict = Verdict.of(new Specimen(), JUPITER, JQWIK);
        assertEquals(List.of(), verdict.failures);
        assertEquals(List.of(), verdict.skips);
        assertEquals(2, Collections.frequency(verdict.passes, "keepsItsPromises"), "once for each engine");
    }
}

package org.sieveatlas.testkit.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.looping.Looping;
import org.sieveatlas.testkit.EditedSieve;
import org.sieveatlas.testkit.SieveContract;
import org.sieveatlas.testkit.laws.PrimeLaws;

/** The contract ends, whatever the sieve does. */
class EndingTest {
    /** Shorter than the real ones, to be quick, and still thousands of times what a correct run here takes. */
    private static final Duration DEADLINE = Duration.ofMillis(300);

    /** The first run loads classes, which takes a good part of that deadline. */
    @BeforeAll
    static void warmUp() {
        SieveContract contract = Specimen::new;
        contract.findsExactlyThePrimes(contract.sieve(), 3_000);
    }

    private static Sieve stuckFrom(int first, Runnable stuck) {
        return new Specimen((n, primes, probe) -> {
            if (n >= first) {
                stuck.run();
            }
            Specimen.classic(n, primes, probe);
        });
    }

    /** Returns the first report of the tests at small n. */
    private static String failure(Sieve sieve) {
        DynamicTest primes = runner(sieve).sweeps(PrimeLaws.class).findFirst().orElseThrow();
        return assertThrows(AssertionError.class, primes.getExecutable()).getMessage();
    }

    private static Runner runner(Sieve sieve) {
        new Findings().testPlanExecutionStarted(null);
        return new Runner(() -> sieve, DEADLINE);
    }

    @Test
    void aLoopThatDoesNotEndIsReportedWithItsLine() {
        assertEquals(
                "specimen fails findsExactlyThePrimes first at n = 9: it does not end (Looping.java:12)",
                failure(stuckFrom(9, Looping::spin)));
    }

    @Test
    void soIsADeadlock() {
        assertEquals(
                "specimen fails findsExactlyThePrimes first at n = 9: it does not end (Looping.java:17)",
                failure(stuckFrom(9, Looping::waitForNothing)));
    }

    @Test
    void soIsAnOutputThatGoesOnForEver() {
        Sieve sieve = new Specimen((n, primes, probe) -> {
            Specimen.classic(n, primes, probe);
            if (n >= 7) {
                Looping.repeat(7, primes);
            }
        });
        assertEquals(
                "specimen fails findsExactlyThePrimes first at n = 7: 7 is reported after 7 (Looping.java:25)",
                failure(sieve));
        assertEquals("n = 7: does not end", EditedSieve.firstFault(sieve, 100));
    }

    @Test
    void theSmallestLargeNIsFound() {
        Sieve sieve = stuckFrom(49_999, Looping::spin);
        Executable count = () -> runner(sieve).checkCount(50_000, () -> sieve.count(50_000));
        assertEquals(
                "specimen fails givesTheKnownCounts at n = 50000: it does not end (Looping.java:12)."
                        + " The first run to fail or take over a second is at n = 49999",
                assertThrows(AssertionError.class, count).getMessage());
    }

    @Test
    @Tag("ci") // It waits for the real deadline.
    void afterARunThatDoesNotEndNothingElseRuns() {
        Verdict verdict = Verdict.of(stuckFrom(7, Looping::spin), Verdict.JUPITER, Verdict.JQWIK);
        assertLinesMatch(List.of(".* first at n = 7: it does not end \\(Looping.java:12\\)"), verdict.failures);
        assertEquals(List.of(), verdict.passes);
    }
}

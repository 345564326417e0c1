package org.sieveatlas.testkit.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.junit.platform.launcher.listeners.TestExecutionSummary;
import org.opentest4j.TestAbortedException;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.SieveContract;

/** One fault is reported once, and two that are independent are both reported. */
class OneReportTest {
    /** A tool may find the classes below and run them by themselves. Their sieve is then right. */
    private static volatile boolean planted;

    private static Sieve offByOne() {
        return new Specimen((n, primes, probe) -> Specimen.classic(Math.max(0, n - 1), primes, probe));
    }

    abstract static class OffByOne implements SieveContract {
        @Override
        public Sieve sieve() {
            return planted ? offByOne() : new Specimen();
        }

        @Test
        void aTestOfItsOwn() {
            assertEquals(4, sieve().count(7));
        }
    }

    static class JupiterFirst extends OffByOne {}

    static class JqwikFirst extends OffByOne {}

    private static TestExecutionSummary run(Class<?> testClass, String engine) {
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        planted = true;
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectClass(testClass))
                                .filters(EngineFilter.includeEngines(engine))
                                .build(),
                        listener);
        planted = false;
        return listener.getSummary();
    }

    @Test
    void whicheverEngineRunsFirstReportsTheFault() {
        TestExecutionSummary jupiter = run(JupiterFirst.class, "junit-jupiter");
        assertEquals(1, jupiter.getTestsFailedCount());
        assertEquals(jupiter.getTestsFoundCount() - 1, jupiter.getTestsAbortedCount());
        assertEquals(1, run(JupiterFirst.class, "jqwik").getTestsSkippedCount());
        assertEquals(1, run(JupiterFirst.class, "junit-jupiter").getTestsFailedCount(), "a second try fails again");

        assertEquals(1, run(JqwikFirst.class, "jqwik").getTestsFailedCount());
        jupiter = run(JqwikFirst.class, "junit-jupiter");
        assertEquals(jupiter.getTestsFoundCount(), jupiter.getTestsAbortedCount());
    }

    @Test
    void thePropertyBlamesThePrimesEvenWhereTheyAreRight() {
        SieveContract contract = OneReportTest::offByOne;
        String message = assertThrows(AssertionError.class, () -> contract.contractHoldsAtAwkwardLimits(2_004))
                .getMessage();
        assertEquals("specimen fails \"finds exactly the primes\" first at n = 2: the prime 2 is missing", message);
    }

    @Test
    void aSkippedTestNamesTheOneThatFailed() {
        SieveContract contract = OneReportTest::offByOne;
        var tests = contract.contract().toList();
        assertThrows(AssertionError.class, tests.get(0).getExecutable());
        assertEquals(
                "skipped, because it depends on \"finds exactly the primes\", which failed",
                assertThrows(TestAbortedException.class, tests.get(1).getExecutable())
                        .getMessage());
    }

    @Test
    void independentFaultsAreEachReportedOnce() {
        SieveContract contract = () -> new Specimen(
                claims -> Specimen.large(claims)
                        .linear()
                        .promises(Promise.CROSSES_BY_LEAST_FACTOR)
                        .bytes(n -> 8 * n),
                Specimen::classic);
        assertLinesMatch(
                List.of(".* but allocates only .*", ".* 12 is crossed a second time, by 3"),
                Verdict.failures(contract.contract()));
    }
}

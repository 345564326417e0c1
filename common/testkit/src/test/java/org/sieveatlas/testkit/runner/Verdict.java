package org.sieveatlas.testkit.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.EngineFilter;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.opentest4j.TestAbortedException;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.SieveContract;

/** How the contract's tests of one sieve ended, when the real engines ran them. */
final class Verdict implements TestExecutionListener {
    static final String JUPITER = "junit-jupiter";
    static final String JQWIK = "jqwik";

    /** A tool may find {@link Candidate} and run it by itself. Its sieve is then right. */
    private static volatile Supplier<Sieve> candidate = Specimen::new;

    final List<String> passes = new ArrayList<>();
    final List<String> failures = new ArrayList<>();
    final List<String> skips = new ArrayList<>();

    static class Candidate implements SieveContract {
        @Override
        public Sieve sieve() {
            return candidate.get();
        }

        @Test
        void aTestOfItsOwn() {
            assertEquals(4, sieve().count(7));
        }
    }

    static Verdict of(Sieve sieve, String... engines) {
        return of(() -> sieve, engines);
    }

    static Verdict of(Supplier<Sieve> sieve, String... engines) {
        Verdict verdict = new Verdict();
        candidate = sieve;
        LauncherFactory.create()
                .execute(
                        LauncherDiscoveryRequestBuilder.request()
                                .selectors(selectClass(Candidate.class))
                                .filters(EngineFilter.includeEngines(engines))
                                .build(),
                        verdict);
        candidate = Specimen::new;
        return verdict;
    }

    /** Asserts that the first test to fail says each of these things. */
    static void assertFails(Sieve sieve, String... phrases) {
        List<String> failures = of(sieve, JUPITER).failures;
        assertFalse(failures.isEmpty(), "the contract passed a wrong sieve");
        for (String phrase : phrases) {
            assertTrue(failures.get(0).contains(phrase), failures.get(0) + " should say: " + phrase);
        }
    }

    @Override
    public void executionSkipped(TestIdentifier test, String reason) {
        skips.add(reason);
    }

    @Override
    public void executionFinished(TestIdentifier test, TestExecutionResult result) {
        Throwable fault = result.getThrowable().orElse(null);
        if (fault != null) {
            (fault instanceof TestAbortedException ? skips : failures).add(fault.getMessage());
        } else if (test.isTest()) {
            passes.add(test.getDisplayName());
        }
    }
}

package org.sieveatlas.testkit.checks;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.api.DynamicTest;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.SieveContract;

/** Runs the contract on a sieve that should fail it. */
final class Verdict {
    private Verdict() {}

    /** Asserts that the first test to fail, in the contract's own order, says each of these things. */
    static void assertFails(Sieve sieve, String... phrases) {
        SieveContract contract = () -> sieve;
        for (DynamicTest test : contract.contract().toList()) {
            try {
                test.getExecutable().execute();
            } catch (Throwable failure) {
                for (String phrase : phrases) {
                    assertTrue(failure.getMessage().contains(phrase), failure + " should say: " + phrase);
                }
                return;
            }
        }
        fail("the contract passed a wrong sieve");
    }
}

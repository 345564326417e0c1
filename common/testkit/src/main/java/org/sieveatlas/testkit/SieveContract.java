package org.sieveatlas.testkit;

import java.util.stream.Stream;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.AwkwardLimits;
import org.sieveatlas.testkit.checks.Contract;

/**
 * The whole contract of a sieve. Implement {@link #sieve()} in a test class; the tests are then chosen by the
 * interfaces that the sieve implements and the promises in its description. A failure names the smallest failing n
 * and the number that is wrong there.
 */
public interface SieveContract {
    /** Returns the sieve under test. */
    Sieve sieve();

    /** Checks each clause at every n to 2,000, then the refusals, threads, memory and published counts. */
    @TestFactory
    default Stream<DynamicTest> contract() {
        Sieve sieve = sieve();
        return Stream.concat(Contract.tests(sieve), KnownCounts.quickCases(sieve));
    }

    /** Checks each clause at larger n, where sieves tend to break. The contract does its own shrinking. */
    @Property(tries = 24, seed = "1978", shrinking = ShrinkingMode.OFF, afterFailure = AfterFailureMode.PREVIOUS_SEED)
    default void contractHoldsAtAwkwardLimits(@ForAll("awkwardLimits") long n) {
        Contract.checkAt(sieve(), n);
    }

    /** Gives limits at or beside primes, prime squares, and the borders of words and segments. */
    @Provide
    default Arbitrary<Long> awkwardLimits() {
        return AwkwardLimits.upTo(sieve().description().maxLimit());
    }
}

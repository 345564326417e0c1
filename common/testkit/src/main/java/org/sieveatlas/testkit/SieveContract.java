package org.sieveatlas.testkit;

import java.util.stream.Stream;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.AwkwardLimits;
import org.sieveatlas.testkit.checks.Contract;
import org.sieveatlas.testkit.checks.SkipAfterFault;

/**
 * The whole contract of a sieve. Implement {@link #sieve()} in a test class; the tests are then chosen by the
 * interfaces that the sieve implements and the promises in its description. A failure names the smallest failing n
 * and the number that is wrong there. A run that does not end is a failure too, and the tests that depend on a
 * failed one are skipped.
 *
 * @since 1.0.0
 */
@ExtendWith(SkipAfterFault.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
public interface SieveContract {
    /** {@return the sieve under test} It is asked for many times. */
    Sieve sieve();

    /** {@return the tests of each clause at every n to 2,000, and of the known counts, refusals, threads and memory} */
    @TestFactory
    @Order(0) // The class's own tests would wait for ever on a sieve that does not end.
    default Stream<DynamicTest> contract() {
        Sieve sieve = sieve();
        Contract contract = new Contract(sieve, getClass());
        return contract.tests(KnownCounts.quickCases(sieve, contract));
    }

    /**
     * Checks each clause at a larger n, where sieves tend to break. The contract does its own shrinking.
     *
     * @param n a bound that jqwik draws from {@link #awkwardLimits()}
     */
    @Property(tries = 24, seed = "1978", shrinking = ShrinkingMode.OFF, afterFailure = AfterFailureMode.PREVIOUS_SEED)
    @AddLifecycleHook(SkipAfterFault.class)
    default void contractHoldsAtAwkwardLimits(@ForAll("awkwardLimits") long n) {
        new Contract(sieve(), getClass()).checkAt(n);
    }

    /**
     * {@return bounds at or beside primes, prime squares, and the borders of words and segments} None is past the
     * sieve's limit. A slow sieve's test may override this with smaller ones, and must repeat {@code @Provide}.
     */
    @Provide
    default Arbitrary<Long> awkwardLimits() {
        return AwkwardLimits.upTo(sieve().description().maxLimit());
    }
}

package org.sieveatlas.testkit;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.ExtendWith;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.AwkwardLimits;
import org.sieveatlas.testkit.laws.FamilyLaws;
import org.sieveatlas.testkit.laws.IteratorLaws;
import org.sieveatlas.testkit.laws.MemoryLaws;
import org.sieveatlas.testkit.laws.PrimeLaws;
import org.sieveatlas.testkit.laws.RefusalLaws;
import org.sieveatlas.testkit.laws.StepLaws;
import org.sieveatlas.testkit.laws.TableLaws;
import org.sieveatlas.testkit.laws.ThreadLaws;
import org.sieveatlas.testkit.laws.WindowLaws;
import org.sieveatlas.testkit.runner.JupiterHook;
import org.sieveatlas.testkit.runner.Runner;

/**
 * The whole contract of a sieve. Implement {@link #sieve()} in a test class, and it gets the laws of each interface
 * that this one extends. A law's first parameter is the sieve, and its type says which sieves the law is for.
 *
 * <p>A law that takes an n is a jqwik property. It is tried at every n to 1,100, and at awkward limits beyond. A failure
 * names the smallest failing n and the number that is wrong there, or the line that does not end. The tests that
 * depend on a failed one are skipped.
 *
 * @since 1.0.0
 */
@ExtendWith(JupiterHook.class)
@TestMethodOrder(MethodOrderer.OrderAnnotation.class) // Laws come first: a class's own tests have no deadline.
public interface SieveContract
        extends PrimeLaws,
                WindowLaws,
                TableLaws,
                IteratorLaws,
                ThreadLaws,
                StepLaws,
                RefusalLaws,
                MemoryLaws,
                FamilyLaws {
    /** {@return the sieve under test} It is asked for many times, and before any set-up method has run. */
    Sieve sieve();

    /** {@return a test of each property of the sieve's results, at every n to 1,100} */
    @TestFactory
    @Order(1)
    default Stream<DynamicTest> resultsAtEverySmallN() {
        return new Runner(this)
                .sweeps(PrimeLaws.class, WindowLaws.class, TableLaws.class, IteratorLaws.class, ThreadLaws.class);
    }

    /** {@return the tests of the known counts to 2 million} */
    @TestFactory
    @Order(2)
    default Stream<DynamicTest> givesTheKnownCounts() {
        Runner runner = new Runner(this);
        return KnownCounts.quickRuns(sieve())
                .map(run -> dynamicTest(run.name(), () -> runner.checkCount(run.numbers(), run::check)));
    }

    /** {@return a test of each property of the sieve's steps, at every n to 1,100} */
    @TestFactory
    @Order(4) // After the long runs: the JIT removes a sieve's probe calls only until it has met other probes.
    default Stream<DynamicTest> stepsAtEverySmallN() {
        return new Runner(this).sweeps(StepLaws.class);
    }

    /** {@return bounds at or beside primes, prime squares, and the borders of words and segments} */
    @Provide
    default Arbitrary<Long> awkwardLimits() {
        return AwkwardLimits.upTo(sieve().description().maxLimit());
    }
}

package org.sieveatlas.testkit.runner;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import com.google.common.collect.Tables;
import java.util.Optional;
import org.junit.jupiter.api.Assumptions;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestPlan;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.SieveContract;
import org.sieveatlas.testkit.laws.PrimeLaws;

/**
 * The faults that have been reported, so that a test which would only find one again is skipped. After a law has failed,
 * so are the others on its subject; after a law on the primes, so is every test of the class.
 */
public final class Findings implements TestExecutionListener {
    /** By test class and subject. It is static because JUnit and jqwik each make their own instances of a test class. */
    private static final Table<Class<?>, Class<?>, String> FAILED = Tables.synchronizedTable(HashBasedTable.create());

    /** A tool that runs the tests again in the same JVM must see them fail again. */
    @Override
    public void testPlanExecutionStarted(TestPlan plan) {
        FAILED.clear();
    }

    static void add(Class<?> testClass, Class<?> subject, String law) {
        FAILED.put(testClass, subject, law);
    }

    /** A sieve that cannot be made, as when its description is refused, is one fault too. */
    static Sieve sieveOf(SieveContract test) {
        try {
            return test.sieve();
        } catch (RuntimeException | LinkageError fault) {
            add(test.getClass(), PrimeLaws.class, "sieve()");
            throw fault;
        }
    }

    static Optional<String> reasonToSkip(Class<?> testClass, Class<?> subject) {
        return Optional.ofNullable(FAILED.get(testClass, PrimeLaws.class))
                .or(() -> Optional.ofNullable(FAILED.get(testClass, subject)))
                .map(law -> "skipped, because it depends on " + law + ", which failed");
    }

    static void assumeNone(Class<?> testClass, Class<?> subject) {
        reasonToSkip(testClass, subject).ifPresent(Assumptions::abort);
    }
}

package org.sieveatlas.testkit.checks;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.api.ParallelSieve;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;

/** Chooses a sieve's tests from what it declares. */
public final class Contract {
    /** Every n up to this is tried. */
    static final long SWEEP = 2_000;

    private Contract() {}

    public static Stream<DynamicTest> tests(Sieve sieve) {
        List<DynamicTest> tests = new ArrayList<>();
        long sweep = Math.min(SWEEP, sieve.description().maxLimit());
        for (Clause clause : clauses(sieve)) {
            tests.add(dynamicTest(clause.name(), () -> clause.checkUpTo(sweep)));
        }
        tests.add(dynamicTest("refuses bounds outside its limits", () -> RefusalChecks.refusesBadBounds(sieve)));
        tests.add(dynamicTest("is safe to share between threads", () -> ThreadChecks.callsAreIndependent(sieve)));
        tests.add(dynamicTest("declares the bytes that it uses", () -> MemoryChecks.declaresItsBytes(sieve)));
        if (sieve.description().reportsSteps()) {
            tests.add(dynamicTest("describes its own steps", () -> DeclarationChecks.matchTheSteps(sieve, sweep)));
        }
        if (sieve instanceof WindowSieve windows) {
            tests.add(dynamicTest("sieves windows far from 0", () -> WindowChecks.distantWindows(windows)));
        }
        if (sieve instanceof ParallelSieve parallel) {
            tests.add(dynamicTest("agrees on any number of threads", () -> ThreadChecks.threadsAgree(parallel)));
        }
        if (sieve instanceof IncrementalSieve lazy) {
            tests.add(dynamicTest("works only as it is consumed", () -> IteratorChecks.followsConsumption(lazy)));
        }
        return tests.stream();
    }

    public static void checkAt(Sieve sieve, long n) {
        clauses(sieve).forEach(clause -> clause.checkAt(n));
    }

    public static Clause findsThePrimes(Sieve sieve) {
        return new Clause(sieve, "finds exactly the primes", n -> PrimeChecks.agreesWithOracle(sieve, n));
    }

    private static List<Clause> clauses(Sieve sieve) {
        List<Clause> clauses = new ArrayList<>();
        clauses.add(findsThePrimes(sieve));
        clauses.add(new Clause(sieve, "extends the limit before", n -> PrimeChecks.extendsPrevious(sieve, n)));
        if (sieve.description().reportsSteps()) {
            clauses.add(
                    new Clause(sieve, "reports steps that leave the primes", n -> Replay.leavesThePrimes(sieve, n)));
        } else {
            clauses.add(new Clause(sieve, "reports no single steps", n -> CrossingChecks.reportsNone(sieve, n)));
        }
        for (Promise promise : sieve.description().promises()) {
            clauses.add(new Clause(sieve, promise.text(), n -> CrossingChecks.keeps(promise, sieve, n)));
        }
        if (sieve instanceof WindowSieve windows) {
            clauses.add(new Clause(sieve, "has windows that add up", n -> WindowChecks.piecesAddUp(windows, n)));
        }
        if (sieve instanceof FactoringSieve tables) {
            clauses.add(new Clause(sieve, "factors every number", n -> TableChecks.factorsEverything(tables, n)));
        }
        if (sieve instanceof IncrementalSieve lazy) {
            clauses.add(new Clause(sieve, "iterates over the primes", n -> IteratorChecks.yieldsThePrimes(lazy, n)));
        }
        return clauses;
    }
}

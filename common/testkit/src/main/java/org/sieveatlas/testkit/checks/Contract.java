package org.sieveatlas.testkit.checks;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.time.Duration;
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
import org.sieveatlas.testkit.checks.Findings.Topic;

/** Chooses a sieve's tests from what it declares. */
public final class Contract {
    static final String PROPERTY = "holds at awkward limits";

    private final Sieve sieve;
    private final Findings findings;
    private final FaultSearch search;

    public Contract(Sieve sieve, Class<?> testClass) {
        this(sieve, Findings.of(testClass), Watchdog.PATIENCE);
    }

    Contract(Sieve sieve, Findings findings, Duration patience) {
        this.sieve = sieve;
        this.findings = findings;
        search = new FaultSearch(sieve, patience);
    }

    /**
     * Returns the tests in an order in which the first to fail says most: small n, large n, and then the rest. The steps
     * come after the long runs, because the JIT removes a sieve's probe calls only until it has met other probes.
     */
    public Stream<DynamicTest> tests(Stream<DynamicTest> knownCounts) {
        return Stream.of(sweeps(resultClauses()), knownCounts, singleChecks(), stepChecks(), atlasChecks())
                .flatMap(tests -> tests);
    }

    /** Returns the test of a known count, which sieves this many numbers. */
    public DynamicTest knownCount(String name, long numbers, Runnable check) {
        return test(name, Topic.PRIMES, () -> search.checkCount(name, numbers, check), Topic.WINDOWS);
    }

    public void checkAt(long n) {
        try {
            Stream.concat(resultClauses().stream(), stepClauses().stream())
                    .forEach(clause -> findings.run(PROPERTY, clause.topic(), () -> search.checkAt(clause, n)));
        } catch (FaultSearch.EndlessRun endless) {
            throw endless;
        } catch (AssertionError fault) {
            // The primes may be right at this n and wrong at a small one, which would say more.
            findings.run(PROPERTY, Topic.PRIMES, () -> search.sweep(search.findsThePrimes()));
            throw fault;
        }
    }

    private List<Clause> resultClauses() {
        List<Clause> clauses = new ArrayList<>();
        clauses.add(search.findsThePrimes());
        clauses.add(new Clause("extends the limit before", Topic.PRIMES, n -> PrimeChecks.extendsPrevious(sieve, n)));
        if (sieve instanceof WindowSieve windows) {
            clauses.add(
                    new Clause("has windows that add up", Topic.WINDOWS, n -> WindowChecks.piecesAddUp(windows, n)));
        }
        if (sieve instanceof FactoringSieve tables) {
            clauses.add(
                    new Clause("factors every number", Topic.TABLES, n -> TableChecks.factorsEverything(tables, n)));
        }
        if (sieve instanceof IncrementalSieve lazy) {
            clauses.add(new Clause(
                    "iterates over the primes", Topic.ITERATORS, n -> IteratorChecks.yieldsThePrimes(lazy, n)));
        }
        return clauses;
    }

    private List<Clause> stepClauses() {
        List<Clause> clauses = new ArrayList<>();
        if (sieve.description().reportsSteps()) {
            clauses.add(new Clause(
                    "reports steps that leave the primes", Topic.STEPS, n -> Replay.leavesThePrimes(sieve, n)));
        } else {
            clauses.add(new Clause("reports no single steps", Topic.STEPS, n -> CrossingChecks.reportsNone(sieve, n)));
        }
        for (Promise promise : sieve.description().promises()) {
            clauses.add(new Clause(promise.text(), Topic.STEPS, n -> CrossingChecks.keeps(promise, sieve, n)));
        }
        return clauses;
    }

    private Stream<DynamicTest> sweeps(List<Clause> clauses) {
        return clauses.stream().map(clause -> test(clause.name(), clause.topic(), () -> search.sweep(clause)));
    }

    private Stream<DynamicTest> singleChecks() {
        List<DynamicTest> tests = new ArrayList<>();
        tests.add(once(
                "refuses bounds outside its limits",
                Topic.REFUSALS,
                FaultSearch.SWEEP,
                () -> RefusalChecks.refusesBadBounds(sieve)));
        tests.add(once(
                "is safe to share between threads",
                Topic.THREADS,
                ThreadChecks.OUTER,
                () -> ThreadChecks.callsAreIndependent(sieve)));
        tests.add(once(
                "declares the bytes that it uses",
                Topic.MEMORY,
                MemoryChecks.N,
                () -> MemoryChecks.declaresItsBytes(sieve)));
        if (sieve instanceof WindowSieve windows) {
            tests.add(once(
                    "sieves windows far from 0",
                    Topic.WINDOWS,
                    WindowChecks.NUMBERS_SIEVED,
                    () -> WindowChecks.distantWindows(windows)));
        }
        if (sieve instanceof ParallelSieve parallel) {
            Clause agrees = new Clause(
                    "agrees on any number of threads", Topic.THREADS, n -> ThreadChecks.threadsAgree(parallel, n));
            long n = Math.min(2_000_000, sieve.description().maxLimit());
            tests.add(test(agrees.name(), agrees.topic(), () -> search.checkAt(agrees, n)));
        }
        if (sieve instanceof IncrementalSieve lazy) {
            tests.add(once(
                    "works only as it is consumed",
                    Topic.ITERATORS,
                    IteratorChecks.LAST,
                    () -> IteratorChecks.followsConsumption(lazy)));
        }
        return tests.stream();
    }

    private Stream<DynamicTest> stepChecks() {
        long n = Math.min(FaultSearch.SWEEP, sieve.description().maxLimit());
        DynamicTest described =
                once("describes its own steps", Topic.STEPS, n, () -> DeclarationChecks.matchTheSteps(sieve, n));
        return Stream.concat(
                sweeps(stepClauses()), sieve.description().reportsSteps() ? Stream.of(described) : Stream.empty());
    }

    private Stream<DynamicTest> atlasChecks() {
        return AtlasChecks.of(sieve).stream()
                .flatMap(atlas -> Stream.of(
                        once("has its files in the atlas", Topic.FILES, 0, atlas::hasItsFiles),
                        once("goes far enough to be measured", Topic.LIMIT, 0, atlas::goesFarEnough),
                        once("takes steps that the tools can show", Topic.STEPS, 0, atlas::stepsCanBeShown)));
    }

    private DynamicTest once(String name, Topic topic, long numbers, Runnable check) {
        return test(name, topic, () -> search.checkOnce(name, numbers, check));
    }

    private DynamicTest test(String name, Topic topic, Runnable check, Topic... alsoNeeded) {
        return dynamicTest(name, () -> findings.run(name, topic, check, alsoNeeded));
    }
}

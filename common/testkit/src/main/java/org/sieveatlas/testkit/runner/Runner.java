package org.sieveatlas.testkit.runner;

import static java.util.Comparator.comparing;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.collect.Comparators;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import net.jqwik.api.Property;
import org.junit.jupiter.api.DynamicTest;
import org.junit.platform.commons.support.ReflectionSupport;
import org.opentest4j.TestAbortedException;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;
import org.sieveatlas.testkit.SieveContract;
import org.sieveatlas.testkit.laws.PrimeLaws;
import org.sieveatlas.testkit.laws.WindowLaws;

/** Runs laws on the sieve of one test class, each within a fixed deadline, and finds the smallest n that fails. */
public final class Runner {
    /** Every n up to this is tried: past 2^10, and the square of 31. The time grows as its square. */
    private static final long SMALL = 1_100;

    private static final Duration TO_A_MILLION = Duration.ofSeconds(30);
    private static final Duration BEYOND_A_MILLION = Duration.ofMinutes(2);

    /** A search among runs that do not end waits for many of them, and so only briefly for each. */
    private static final Duration BRIEF = Duration.ofSeconds(1);

    /** The subject is the interface that states the law, and the check throws if the law fails at n. */
    private record Law(Class<?> subject, String name, LongConsumer check) {}

    private final SieveContract test;
    private final Sieve sieve;
    private final Law primes;
    private final Duration longestDeadline;

    public Runner(SieveContract test) {
        this(test, BEYOND_A_MILLION);
    }

    Runner(SieveContract test, Duration longestDeadline) {
        this.test = test;
        this.longestDeadline = longestDeadline;
        sieve = Findings.sieveOf(test);
        primes = new Law(PrimeLaws.class, "findsExactlyThePrimes", n -> test.findsExactlyThePrimes(sieve, n));
    }

    /** Returns a test at every small n of each property that applies, by subject and then by name. */
    public Stream<DynamicTest> sweeps(Class<?>... subjects) {
        return Stream.of(subjects)
                .flatMap(subject -> Stream.of(subject.getDeclaredMethods()).sorted(comparing(Method::getName)))
                .filter(method -> method.isAnnotationPresent(Property.class) && Selection.applies(method, sieve))
                .map(method -> dynamicTest(method.getName(), () -> sweep(bind(method))));
    }

    /** Checks a property at an n that jqwik has drawn. */
    void checkAt(Method property, long n) {
        Law law = bind(property);
        runAt(law, n).ifPresent(fault -> {
            lookForASimplerCause(law, fault, law);
            throw failureAtSmallestN(law, fault);
        });
    }

    /** Checks a law that takes no n. */
    void checkOnce(Method method) {
        Law law = bind(method);
        run(law, 0, 0, TO_A_MILLION).ifPresent(fault -> {
            throw failure(law, fault, ": " + fault.describe());
        });
    }

    /** Checks a known count that sieves this many numbers. */
    public void checkCount(long numbers, Runnable check) {
        Class<?> subject = sieve instanceof WindowSieve ? WindowLaws.class : PrimeLaws.class;
        Findings.assumeNone(test.getClass(), subject);
        Law law = new Law(subject, "givesTheKnownCounts", unused -> check.run());
        runAt(law, numbers).ifPresent(fault -> {
            lookForASimplerCause(law, fault, primes);
            throw failure(law, fault, ": " + fault.describe());
        });
    }

    private Law bind(Method law) {
        Object first = Selection.firstArgument(law, sieve).orElseThrow(TestAbortedException::new);
        LongConsumer check = law.getParameterCount() == 1
                ? unused -> ReflectionSupport.invokeMethod(law, test, first)
                : n -> ReflectionSupport.invokeMethod(law, test, first, n);
        return new Law(law.getDeclaringClass(), law.getName(), check);
    }

    private void sweep(Law law) {
        Findings.assumeNone(test.getClass(), law.subject);
        run(law, 0, Math.min(SMALL, sieve.description().maxLimit()), Watchdog.SHORT)
                .ifPresent(fault -> {
                    throw failure(law, fault, " first at n = " + fault.n() + ": " + fault.describe());
                });
    }

    /**
     * Throws if the fault is a run that does not end, and gives the first n at which {@code timed} is slow. Throws too
     * if the primes are wrong, at a small n or at the fault's.
     */
    private void lookForASimplerCause(Law law, Fault fault, Law timed) {
        if (fault.neverEnds()) {
            String firstSlow = run(timed, fault.n(), fault.n(), BRIEF)
                    .map(slow -> smallest(timed, slow, BRIEF))
                    .map(first -> ". The first run to fail or take over a second is at n = " + first.n())
                    .orElse("");
            throw failure(law, fault, " at n = " + fault.n() + ": " + fault.describe() + firstSlow);
        }
        sweep(primes);
        runAt(primes, fault.n()).ifPresent(wrong -> {
            throw failureAtSmallestN(primes, wrong);
        });
    }

    private AssertionError failureAtSmallestN(Law law, Fault known) {
        Fault first = smallest(law, known, deadline(known.n()));
        return failure(law, first, " first at n = " + first.n() + ": " + first.describe());
    }

    /** Tries the small n, and then bisects. That finds the smallest n whenever a fault, once it appears, stays. */
    private Fault smallest(Law law, Fault known, Duration deadline) {
        long passes = Math.min(known.n() - 1, SMALL);
        Fault fails = run(law, 0, passes, deadline).orElse(known);
        while (fails.n() - passes > 1) {
            long middle = passes + (fails.n() - passes) / 2;
            Optional<Fault> fault = run(law, middle, middle, deadline);
            if (fault.isPresent()) {
                fails = fault.get();
            } else {
                passes = middle;
            }
        }
        return fails;
    }

    private Optional<Fault> runAt(Law law, long n) {
        long stop = Math.min(n, sieve.description().maxLimit());
        return run(law, stop, stop, deadline(stop));
    }

    private static Duration deadline(long n) {
        if (n <= SMALL) {
            return Watchdog.SHORT;
        }
        return n <= 1_000_000 ? TO_A_MILLION : BEYOND_A_MILLION;
    }

    private Optional<Fault> run(Law law, long first, long last, Duration deadline) {
        Optional<Fault> fault = Watchdog.firstFault(first, last, law.check, Comparators.min(deadline, longestDeadline));
        if (fault.isPresent() && fault.get().cause() instanceof TestAbortedException skipped) {
            throw skipped;
        }
        return fault;
    }

    /** Notes the fault, so that it is reported once. The error has the run's own stack trace, which is short. */
    private AssertionError failure(Law law, Fault fault, String story) {
        Findings.add(test.getClass(), fault.neverEnds() ? PrimeLaws.class : law.subject, law.name);
        AssertionError error = new AssertionError(sieve.description().id() + " fails " + law.name + story);
        error.setStackTrace(fault.cause().getStackTrace());
        return error;
    }
}

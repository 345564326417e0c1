package org.sieveatlas.testkit.laws;

import static org.junit.jupiter.api.Assertions.fail;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.BitSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Oracle;
import org.sieveatlas.testkit.checks.Declarations;
import org.sieveatlas.testkit.checks.ExpectedPrimes;
import org.sieveatlas.testkit.checks.Replay;

/** What a sieve tells its probe. */
public interface StepLaws {
    /** Replayed, the steps leave exactly the primes as candidates. A coarse sieve reports no single steps at all. */
    @Property
    default void itsStepsLeaveThePrimes(Sieve sieve, @ForAll("awkwardLimits") long n) {
        Replay replay = new Replay(sieve, n);
        ExpectedPrimes expected = new ExpectedPrimes(0, n);
        sieve.forEachPrime(n, expected, replay);
        expected.finish();
        for (int x = 2; x <= n && sieve.description().reportsSteps(); x++) {
            if (replay.isCandidate(x) != Oracle.isPrime(x)) {
                fail(replay.explain(x));
            }
        }
    }

    @Property
    default void keepsItsPromises(Sieve sieve, @ForAll("awkwardLimits") long n) {
        Promise[] promises = sieve.description().promises().toArray(Promise[]::new);
        BitSet crossed = new BitSet();
        sieve.trace(n, new Probe() {
            @Override
            public void cross(long x, long p) {
                for (Promise promise : promises) {
                    boolean kept = switch (promise) {
                        case CROSSES_AT_MOST_ONCE -> !crossed.get((int) x);
                        case CROSSES_BY_PRIMES -> Oracle.isPrime(p);
                        case CROSSES_BY_LEAST_FACTOR -> p == Oracle.leastPrimeFactor(x);
                        case CROSSES_BY_GREATEST_FACTOR -> p == Oracle.greatestPrimeFactor(x);
                        case CROSSES_EVERY_COMPOSITE -> true; // It shows only at the end.
                    };
                    if (!kept) {
                        fail(x + " is crossed by " + p + ", against the promise that it " + promise.text());
                    }
                }
                crossed.set((int) x);
            }
        });
        if (sieve.description().promises().contains(Promise.CROSSES_EVERY_COMPOSITE)) {
            for (int x = crossed.nextClearBit(4); x <= n; x = crossed.nextClearBit(x + 1)) {
                if (!Oracle.isPrime(x)) {
                    fail(x + " is never crossed, against the promise that it crosses every composite");
                }
            }
        }
    }

    /** The names, shapes and sentences in {@code shows} and {@code rounds} are those of the steps. */
    @Test
    @Order(5)
    default void describesItsOwnSteps(Sieve sieve) {
        assumeTrue(sieve.description().reportsSteps(), "a coarse sieve has no stepper");
        Declarations.matchTheSteps(sieve, Math.min(2_000, sieve.description().maxLimit()));
    }
}

package org.sieveatlas.mairson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Oracle;

/**
 * Checks the invariant that the family shares: when the round of p begins, the survivors are the primes and the
 * composites with no prime factor below p. A subclass says how its sieve stores them, and checks the steps between.
 */
abstract class RoundChecker implements Probe {
    final int n;

    /** The largest prime of the wheel, or 1 without one. No number with so small a factor is ever stored. */
    long wheelPrime = 1;

    /** The prime of the round under way. */
    long p = 1;

    /** What this round has still to remove, in increasing order, by the oracle. */
    final NavigableSet<Long> due = new TreeSet<>();

    RoundChecker(int n) {
        this.n = n;
    }

    /** Runs the sieve under a new checker for every n from 0 to 500. */
    static void checkEveryN(Sieve sieve, IntFunction<RoundChecker> checkerForN) {
        for (int n = 0; n <= 500; n++) {
            RoundChecker checker = checkerForN.apply(n);
            sieve.trace(n, checker);
            checker.checkBetweenRounds(n);
        }
    }

    /** Returns the survivors, as the sieve's reports have left them. */
    abstract List<Long> survivors();

    @Override
    public void round(long prime) {
        assertEquals(primeAfter(Math.max(p, wheelPrime)), prime, where("the next prime"));
        assertTrue(prime * prime <= n, where("a round past the root"));
        checkBetweenRounds(prime);
        p = prime;
        LongStream.rangeClosed(p + 1, n)
                .filter(x -> Oracle.leastPrimeFactor(x) == p)
                .forEach(due::add);
    }

    private void checkBetweenRounds(long nextPrime) {
        List<Long> expected = candidates()
                .filter(x -> Oracle.isPrime(x) || Oracle.leastPrimeFactor(x) >= nextPrime)
                .boxed()
                .toList();
        assertEquals(expected, survivors(), where("the survivors"));
    }

    LongStream candidates() {
        return LongStream.rangeClosed(2, n).filter(x -> Oracle.leastPrimeFactor(x) > wheelPrime);
    }

    Supplier<String> where(String what) {
        return () -> what + " at n = " + n + ", p = " + p;
    }

    static long primeAfter(long x) {
        return LongStream.iterate(x + 1, y -> y + 1)
                .filter(Oracle::isPrime)
                .findFirst()
                .orElseThrow();
    }
}

package org.sieveatlas.testkit.checks;

import java.util.BitSet;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Oracle;

/** Checks of the crossings that a sieve reports to its probe. */
final class CrossingChecks {
    private CrossingChecks() {}

    /** Every tool takes a coarse sieve to report no single steps, and would show stray ones as the whole run. */
    static void reportsNone(Sieve sieve, long n) {
        sieve.trace(n, new Probe() {
            @Override
            public void cross(long x, long p) {
                throw stray("cross", x);
            }

            @Override
            public void candidate(long x, boolean isCandidate, String reason, long a, long b) {
                throw stray("candidate", x);
            }

            @Override
            public void test(long x, String reason, long a, long b) {
                throw stray("test", x);
            }
        });
    }

    private static AssertionError stray(String method, long x) {
        return new AssertionError("its description says coarse(), but it calls probe." + method + " for " + x
                + ". Remove that call, or remove coarse() and report every step");
    }

    static void keeps(Promise promise, Sieve sieve, long n) {
        BitSet crossed = new BitSet();
        sieve.trace(n, new Probe() {
            @Override
            public void cross(long x, long p) {
                if (!allows(promise, x, p, crossed.get((int) x))) {
                    String again = promise == Promise.CROSSES_AT_MOST_ONCE ? " a second time," : "";
                    throw new AssertionError(x + " is crossed" + again + " by " + p);
                }
                crossed.set((int) x);
            }
        });
        for (int x = 4; promise == Promise.CROSSES_EVERY_COMPOSITE && x <= n; x++) {
            if (!Oracle.isPrime(x) && !crossed.get(x)) {
                throw new AssertionError(x + " is never crossed");
            }
        }
    }

    private static boolean allows(Promise promise, long x, long p, boolean crossedBefore) {
        return switch (promise) {
            case CROSSES_AT_MOST_ONCE -> !crossedBefore;
            case CROSSES_EVERY_COMPOSITE -> true;
            case CROSSES_BY_PRIMES -> Oracle.isPrime(p);
            case CROSSES_BY_LEAST_FACTOR -> p == Oracle.leastPrimeFactor(x);
            case CROSSES_BY_GREATEST_FACTOR -> p == Oracle.greatestPrimeFactor(x);
        };
    }
}

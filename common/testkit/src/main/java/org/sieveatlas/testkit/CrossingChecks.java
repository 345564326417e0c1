package org.sieveatlas.testkit;

import java.util.BitSet;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;

/** Checks of the crossings that a sieve reports to its probe. */
final class CrossingChecks {
    private CrossingChecks() {}

    /** Every crossing is of a true multiple, and every composite is accounted for. */
    static void reportsTruly(Sieve sieve, long n) {
        Ledger ledger = new Ledger(n, sieve instanceof IncrementalSieve);
        ExpectedPrimes expected = new ExpectedPrimes(0, n);
        sieve.forEachPrime(n, expected, ledger);
        expected.finish();
        // A rolling wheel leaves out composites without a word on each.
        if (ledger.rolls) {
            return;
        }
        for (int x = 4; x <= n; x++) {
            if (!Oracle.isPrime(x) && !ledger.settled.get(x)) {
                throw new AssertionError("the probe hears nothing of the composite " + x
                        + ". Call probe.cross for it, or probe.skip for a prime whose multiples are never stored,"
                        + " or add coarse() to the description");
            }
        }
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

    /** Marks the numbers that were crossed or skipped, and rejects a report that cannot be true. */
    private static final class Ledger implements Probe {
        private final BitSet settled = new BitSet();
        private final long n;
        private final boolean worksAhead;
        private boolean rolls;

        Ledger(long n, boolean worksAhead) {
            this.n = n;
            this.worksAhead = worksAhead;
        }

        @Override
        public void cross(long x, long p) {
            if (p < 2 || p >= x || x % p != 0) {
                throw new AssertionError(x + " is crossed by " + p + ", which is not a proper factor of it");
            }
            if (x <= n) {
                settled.set((int) x);
            } else if (!worksAhead) {
                throw new AssertionError(x + " is crossed, but is past the stop");
            }
        }

        @Override
        public void skip(long p) {
            if (!Oracle.isPrime(p)) {
                throw new AssertionError(p + " is skipped as a wheel prime, but is not prime");
            }
            for (long x = p; x <= n; x += p) {
                settled.set((int) x);
            }
        }

        @Override
        public void roll(long length, long stop) {
            rolls = true;
        }
    }
}

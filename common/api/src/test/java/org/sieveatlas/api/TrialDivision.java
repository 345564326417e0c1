package org.sieveatlas.api;

import java.util.function.LongConsumer;

/** The contracts met with no sieve at all, so that their default methods can be tested alone. */
public class TrialDivision implements WindowSieve, FactoringSieve {
    static Description.Builder described(String id) {
        return Description.of(id)
                .title("Trial division")
                .family("tests")
                .summary("Divides")
                .credit("Everyone")
                .time("O(n^1.5)")
                .space("O(1)")
                .maxLimit(1L << 40, "it is slow")
                .bytes(n -> 3 * n);
    }

    static int leastDivisor(long x) {
        for (int d = 2; (long) d * d <= x; d++) {
            if (x % d == 0) {
                return d;
            }
        }
        return (int) x;
    }

    @Override
    public Description description() {
        return described("trial-division").build();
    }

    @Override
    public void forEachPrime(long start, long stop, LongConsumer primes, Probe probe) {
        for (long x = Math.max(2, start); x <= stop; x++) {
            if (leastDivisor(x) == x) {
                primes.accept(x);
            } else {
                probe.cross(x, leastDivisor(x));
            }
        }
    }

    @Override
    public FactorTable factorTable(long stop, Probe probe) {
        return new FactorTable() {
            @Override
            public int limit() {
                return (int) stop;
            }

            @Override
            public int leastPrimeFactor(int x) {
                return leastDivisor(Bounds.checkInTable(x, 2, limit()));
            }
        };
    }
}

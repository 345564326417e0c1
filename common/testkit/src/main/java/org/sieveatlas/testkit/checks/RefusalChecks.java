package org.sieveatlas.testkit.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;

/** Checks that a bad bound is refused before any work, by a message that names it and the limit. */
final class RefusalChecks {
    /** Ends a run that should never have begun. */
    private static final Probe TRIPWIRE = new Probe() {
        @Override
        public void prime(long p) {
            throw new IllegalStateException("it began to sieve");
        }

        @Override
        public void cross(long x, long p) {
            prime(p);
        }

        @Override
        public void segment(long start, long stop) {
            prime(start);
        }
    };

    private RefusalChecks() {}

    static void refusesBadBounds(Sieve sieve) {
        long limit = sieve.description().maxLimit();
        String id = sieve.description().id();
        for (long bad : badBounds(limit)) {
            expectRefusal(id + ": forEachPrime", bad, limit, n -> sieve.trace(n, TRIPWIRE));
            expectRefusal(id + ": count", bad, limit, n -> sieve.count(n, TRIPWIRE));
            if (sieve instanceof WindowSieve windows) {
                expectRefusal(id + ": a window's start", bad, limit, n -> windows.count(n, 10, TRIPWIRE));
                expectRefusal(id + ": a window's start", bad, limit, n -> windows.forEachPrime(n, 10, TRIPWIRE::prime));
                expectRefusal(id + ": a window's stop", bad, limit, n -> windows.count(10, n, TRIPWIRE));
            }
            if (sieve instanceof FactoringSieve tables) {
                expectRefusal(id + ": factorTable", bad, limit, n -> tables.factorTable(n, TRIPWIRE));
            }
        }
        if (sieve instanceof FactoringSieve tables) {
            refusesNumbersOutside(id, tables.factorTable(Math.min(97, limit)));
        }
    }

    private static void refusesNumbersOutside(String id, FactorTable table) {
        int limit = table.limit();
        for (int bad : new int[] {-1, 0, limit + 1, limit + 3, Integer.MAX_VALUE}) {
            expectRefusal(id + ": leastPrimeFactor", bad, limit, x -> table.leastPrimeFactor((int) x));
            expectRefusal(id + ": cofactor", bad, limit, x -> table.cofactor((int) x));
            expectRefusal(id + ": primeFactors", bad, limit, x -> table.primeFactors((int) x));
            expectRefusal(id + ": primePowers", bad, limit, x -> table.primePowers((int) x));
            expectRefusal(id + ": divisors", bad, limit, x -> table.divisors((int) x));
        }
        expectRefusal(id + ": leastPrimeFactor", 1, limit, x -> table.leastPrimeFactor((int) x));
        expectRefusal(id + ": cofactor", 1, limit, x -> table.cofactor((int) x));
    }

    private static List<Long> badBounds(long limit) {
        List<Long> bounds = new ArrayList<>(List.of(-1L, Long.MIN_VALUE));
        // A cast to int would turn the second into 10. The first wraps if the limit is the largest long.
        for (long bound : new long[] {limit + 1, (1L << 32) + 10, Long.MAX_VALUE}) {
            if (bound > limit) {
                bounds.add(bound);
            }
        }
        return bounds;
    }

    private static void expectRefusal(String call, long bad, long limit, LongConsumer action) {
        String outcome = "it returns";
        try {
            action.accept(bad);
        } catch (IllegalArgumentException refusal) {
            String message = String.valueOf(refusal.getMessage());
            if (message.contains(Long.toString(bad)) && message.contains(Long.toString(limit))) {
                return;
            }
            outcome = "it says \"" + message + "\"";
        } catch (RuntimeException | OutOfMemoryError other) {
            outcome = "it throws " + other;
        }
        throw new AssertionError(call + " should refuse n = " + bad + " with an IllegalArgumentException that names"
                + " it and the limit " + limit + ", but " + outcome
                + ". Description.check and Bounds.checkInTable do that");
    }
}

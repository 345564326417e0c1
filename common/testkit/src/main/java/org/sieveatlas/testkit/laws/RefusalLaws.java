package org.sieveatlas.testkit.laws;

import static org.junit.jupiter.api.Assertions.fail;

import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;
import org.sieveatlas.testkit.checks.Tripwire;

/** A bad argument is refused before any work, by a message that names it and the limit. */
public interface RefusalLaws {
    @Test
    @Order(3)
    default void refusesBoundsOutsideItsLimits(Sieve sieve) {
        long limit = sieve.description().maxLimit();
        Probe tripwire = new Tripwire();
        // A cast to int would turn the fourth into 10.
        for (long bad : new long[] {-1, Long.MIN_VALUE, limit + 1, (1L << 32) + 10, Long.MAX_VALUE}) {
            if (0 <= bad && bad <= limit) {
                continue;
            }
            refuses("forEachPrime", bad, limit, () -> sieve.trace(bad, tripwire));
            refuses("count", bad, limit, () -> sieve.count(bad, tripwire));
            if (sieve instanceof WindowSieve windows) {
                refuses("a window's start", bad, limit, () -> windows.count(bad, 10, tripwire));
                refuses("a window's start", bad, limit, () -> windows.forEachPrime(bad, 10, tripwire::prime));
                refuses("a window's stop", bad, limit, () -> windows.count(10, bad, tripwire));
            }
            if (sieve instanceof FactoringSieve tables) {
                refuses("factorTable", bad, limit, () -> tables.factorTable(bad, tripwire));
            }
        }
    }

    @Test
    @Order(3)
    default void refusesNumbersOutsideItsTable(FactoringSieve sieve) {
        FactorTable table = sieve.factorTable(Math.min(97, sieve.description().maxLimit()));
        int limit = table.limit();
        for (int bad : new int[] {-1, 0, limit + 1, limit + 3, Integer.MAX_VALUE}) {
            refuses("leastPrimeFactor", bad, limit, () -> table.leastPrimeFactor(bad));
            refuses("cofactor", bad, limit, () -> table.cofactor(bad));
            refuses("primeFactors", bad, limit, () -> table.primeFactors(bad));
            refuses("primePowers", bad, limit, () -> table.primePowers(bad));
            refuses("divisors", bad, limit, () -> table.divisors(bad));
        }
        refuses("leastPrimeFactor", 1, limit, () -> table.leastPrimeFactor(1));
        refuses("cofactor", 1, limit, () -> table.cofactor(1));
    }

    private static void refuses(String name, long bad, long limit, Runnable call) {
        String outcome = "it returns";
        try {
            call.run();
        } catch (IllegalArgumentException refusal) {
            String message = String.valueOf(refusal.getMessage());
            if (message.contains(Long.toString(bad)) && message.contains(Long.toString(limit))) {
                return;
            }
            outcome = "it says \"" + message + "\"";
        } catch (RuntimeException | OutOfMemoryError other) {
            outcome = "it throws " + other;
        }
        fail(name + " should refuse n = " + bad + " with an IllegalArgumentException that names it and the limit "
                + limit + ", but " + outcome + ". Description.check and Bounds.checkInTable do that");
    }
}

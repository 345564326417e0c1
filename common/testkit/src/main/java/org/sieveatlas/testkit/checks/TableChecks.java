package org.sieveatlas.testkit.checks;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.PrimePower;
import org.sieveatlas.testkit.Oracle;

/** Checks of a factor table. */
final class TableChecks {
    /** How many numbers below the limit get their whole factorisation checked; every number gets its first step. */
    private static final int TAIL = 16;

    private TableChecks() {}

    static void factorsEverything(FactoringSieve sieve, long n) {
        FactorTable table = sieve.factorTable(n);
        PrimeChecks.expectCount("limit()", table.limit(), n);
        for (int x = 2; x <= n; x++) {
            long p = Oracle.leastPrimeFactor(x);
            if (table.leastPrimeFactor(x) != p || table.cofactor(x) != x / p) {
                throw new AssertionError("the table splits " + x + " as " + table.leastPrimeFactor(x) + " * "
                        + table.cofactor(x) + ", but its least prime factor is " + p);
            }
        }
        for (int x = (int) Math.max(1, n - TAIL); x <= n; x++) {
            checkFactors(x, table.primeFactors(x));
            checkPowers(x, table.primePowers(x));
        }
        if (n >= 1) {
            int[] divisors =
                    IntStream.rangeClosed(1, (int) n).filter(d -> n % d == 0).toArray();
            assertArrayEquals(divisors, table.divisors((int) n), "the divisors of " + n);
        }
    }

    private static void checkFactors(int x, int[] factors) {
        boolean sound = true;
        long product = 1;
        for (int i = 0; i < factors.length; i++) {
            sound &= Oracle.isPrime(factors[i]) && (i == 0 || factors[i - 1] <= factors[i]);
            product *= factors[i];
        }
        if (!sound || product != x) {
            throw new AssertionError(x + " is factored as " + Arrays.toString(factors));
        }
    }

    private static void checkPowers(int x, List<PrimePower> powers) {
        boolean sound = true;
        long previous = 1;
        long product = 1;
        for (PrimePower power : powers) {
            sound &= Oracle.isPrime(power.prime()) && power.prime() > previous && power.exponent() >= 1;
            previous = power.prime();
            for (int i = 0; i < power.exponent(); i++) {
                product *= power.prime();
            }
        }
        if (!sound || product != x) {
            throw new AssertionError(x + " is factored as " + powers);
        }
    }
}

package org.sieveatlas.eratosthenes.library.arithmetic;

import java.util.Arrays;

/** Factors a number that has no small factor, by Pollard's rho method with Brent's cycle finding. */
public final class PollardRho {
    /** No positive {@code long} has more prime factors than this. */
    public static final int MAX_FACTORS = 62;

    /** Differences are multiplied together, so that this many steps share one gcd. */
    private static final int BATCH = 64;

    private PollardRho() {}

    /** Writes the primes of {@code n}, which has no small factor, in order from index {@code from}. Returns the end. */
    public static int append(long n, long[] factors, int from) {
        if (MillerRabin.isPrime(n)) {
            factors[from] = n;
            return from + 1;
        }
        Montgomery modulo = new Montgomery(n);
        long divisor = n;
        for (long c = 1; divisor == n; c++) {
            divisor = walk(n, modulo, c);
        }
        int end = append(n / divisor, factors, append(divisor, factors, from));
        Arrays.sort(factors, from, end);
        return end;
    }

    /**
     * Iterates y -> y^2 + c. Modulo a prime factor p the values repeat after about sqrt(p) steps, and then p divides
     * a difference. Returns a divisor above 1, which is n itself if all the factors repeated together.
     */
    private static long walk(long n, Montgomery modulo, long c) {
        long y = modulo.one();
        for (long lap = BATCH; ; lap *= 2) {
            long anchor = y;
            for (long steps = 0; steps < lap; steps += BATCH) {
                long batchStart = y;
                long product = modulo.one();
                for (int i = 0; i < BATCH; i++) {
                    y = modulo.add(modulo.multiply(y, y), c);
                    product = modulo.multiply(product, Math.abs(anchor - y));
                }
                if (gcd(product, n) > 1) {
                    return firstDivisor(n, modulo, c, anchor, batchStart);
                }
            }
        }
    }

    /** Retraces a batch step by step, since its product may hold every factor at once. */
    private static long firstDivisor(long n, Montgomery modulo, long c, long anchor, long batchStart) {
        long divisor = 1;
        for (long y = batchStart; divisor == 1; ) {
            y = modulo.add(modulo.multiply(y, y), c);
            divisor = gcd(Math.abs(anchor - y), n);
        }
        return divisor;
    }

    /** Stein's method, which needs no division. */
    private static long gcd(long any, long odd) {
        long a = any;
        long b = odd;
        while (a != 0) {
            a >>= Long.numberOfTrailingZeros(a);
            long difference = a - b;
            b = Math.min(a, b);
            a = Math.abs(difference);
        }
        return b;
    }
}

package org.sieveatlas.eratosthenes.library.arithmetic;

import java.util.Arrays;

/**
 * Factors one number: it takes out the small primes, and leaves the rest to {@link PollardRho}. It never divides.
 * Multiplying by the inverse of p modulo 2^64 takes each multiple of p to its quotient, and so takes every other
 * number outside the range of the quotients.
 */
public final class TrialDivision {
    /** Beyond about here, rho finds a factor sooner. */
    static final int LIMIT = 1 << 12;

    /** The odd primes below the limit; then the inverse of each, and its largest quotient plus the least long. */
    private static final long[] PRIMES = oddPrimes();

    private static final long[] INVERSES = new long[PRIMES.length];
    private static final long[] QUOTIENTS = new long[PRIMES.length];

    /** For each r below the limit, how many of the primes are at most r. */
    private static final int[] RANKS = new int[LIMIT];

    static {
        for (int i = 0; i < PRIMES.length; i++) {
            INVERSES[i] = Montgomery.inverse(PRIMES[i]);
            QUOTIENTS[i] = Long.MAX_VALUE / PRIMES[i] + Long.MIN_VALUE;
            Arrays.fill(RANKS, (int) PRIMES[i], i + 1 < PRIMES.length ? (int) PRIMES[i + 1] : LIMIT, i + 1);
        }
    }

    private TrialDivision() {}

    /** Returns the prime factors of a positive number, in increasing order and with repeats. */
    public static long[] primeFactors(long x) {
        long[] factors = new long[PollardRho.MAX_FACTORS];
        return Arrays.copyOf(factors, primeFactors(x, factors));
    }

    /** Writes the prime factors of a positive number at the front of the array, and returns how many there are. */
    public static int primeFactors(long x, long[] factors) {
        int count = Long.numberOfTrailingZeros(x);
        Arrays.fill(factors, 0, count, 2);
        long rest = x >> count;
        for (int i = nextDivisor(rest, 0); i < PRIMES.length; i = nextDivisor(rest, i)) {
            factors[count++] = PRIMES[i];
            rest *= INVERSES[i];
        }
        if (rest >= LIMIT * LIMIT) {
            return PollardRho.append(rest, factors, count);
        }
        if (rest > 1) {
            factors[count++] = rest;
        }
        return count;
    }

    /** Tells whether a number below the limit is prime. */
    static boolean isSmallPrime(long n) {
        return n > 2 ? RANKS[(int) n] != RANKS[(int) n - 1] : n == 2;
    }

    /** Tells whether an odd prime up to {@code most}, which is below the limit, divides n. */
    static boolean hasOddFactor(long n, int most) {
        return nextDivisor(n, 0, RANKS[most]) < PRIMES.length;
    }

    /** Returns the index of the next prime that divides n and is not above its root, or the length if none does. */
    private static int nextDivisor(long n, int from) {
        return nextDivisor(n, from, RANKS[(int) Math.min(LIMIT - 1, (long) Math.sqrt((double) n))]);
    }

    private static int nextDivisor(long n, int from, int end) {
        for (int i = from; i < end; i++) {
            // Adding the least long to both sides compares them without sign.
            if (n * INVERSES[i] + Long.MIN_VALUE <= QUOTIENTS[i]) {
                return i;
            }
        }
        return PRIMES.length;
    }

    private static long[] oddPrimes() {
        boolean[] crossed = new boolean[LIMIT];
        long[] primes = new long[LIMIT / 2];
        int count = 0;
        for (int p = 3; p < LIMIT; p += 2) {
            if (!crossed[p]) {
                primes[count++] = p;
                for (int x = p * p; x < LIMIT; x += 2 * p) {
                    crossed[x] = true;
                }
            }
        }
        return Arrays.copyOf(primes, count);
    }
}

package org.sieveatlas.eratosthenes.library.arithmetic;

/** The strong probable-prime test, to enough bases that no composite {@code long} passes it. */
public final class MillerRabin {
    /** Sinclair's bases: no composite below 2^64 passes all seven. */
    static final long[] BASES = {2, 325, 9375, 28178, 450775, 9780504, 1795265022};

    /** Jaeschke's bases, and the least composite that passes all three. */
    static final long[] FEW_BASES = {2, 7, 61};

    private static final long FEW_BASES_LIMIT = 4_759_123_141L;

    /** Two bases from the records at miller-rabin.appspot.com, and the least composite that passes both. */
    static final long[] TWO_BASES = {336_781_006_125L, 9_639_812_373_923_155L};

    static final long TWO_BASES_LIMIT = 1_050_535_501;

    /** Below this it is quicker to try every prime up to the root. */
    private static final long TRIAL_LIMIT = 1 << 22;

    /** Above it, the primes up to here are tried first. They divide about six numbers in seven. */
    private static final int FIRST_TRIALS = 64;

    private MillerRabin() {}

    /** Tells whether {@code n} is prime; no number below 2 is. */
    public static boolean isPrime(long n) {
        if (n < TrialDivision.LIMIT) {
            return TrialDivision.isSmallPrime(n);
        }
        if (n % 2 == 0 || n % 3 == 0 || n % 5 == 0) {
            return false;
        }
        if (n < TRIAL_LIMIT) {
            return !TrialDivision.hasOddFactor(n, (int) Math.sqrt((double) n));
        }
        if (TrialDivision.hasOddFactor(n, FIRST_TRIALS)) {
            return false;
        }
        Montgomery modulo = new Montgomery(n);
        for (long base : n < TWO_BASES_LIMIT ? TWO_BASES : n < FEW_BASES_LIMIT ? FEW_BASES : BASES) {
            if (!passes(n, modulo, base)) {
                return false;
            }
        }
        return true;
    }

    /** With n - 1 = d * 2^s and d odd, a prime n has base^d = 1, or base^(d * 2^j) = -1 for some j below s. */
    private static boolean passes(long n, Montgomery modulo, long base) {
        int s = Long.numberOfTrailingZeros(n - 1);
        long minusOne = n - modulo.one();
        long form = modulo.toForm(base);
        long x = modulo.power(form, (n - 1) >> s);
        if (x == modulo.one() || form == 0) { // A base that is a multiple of n proves nothing.
            return true;
        }
        for (int j = 1; j < s && x != minusOne; j++) {
            x = modulo.multiply(x, x);
        }
        return x == minusOne;
    }
}

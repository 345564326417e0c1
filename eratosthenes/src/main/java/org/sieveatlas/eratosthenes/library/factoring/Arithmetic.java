package org.sieveatlas.eratosthenes.library.factoring;

import java.math.BigInteger;

/**
 * How values are multiplied: exactly, or modulo any positive {@code long} without dividing. It is one class and not
 * three, so that the sieve's loops inline it whichever kinds a program uses.
 */
public final class Arithmetic {
    /** Throws {@link ArithmeticException} for a product that is no {@code long}. */
    public static final Arithmetic EXACT = new Arithmetic(0, 0);

    /** Up to this modulus, a product of two remainders is below 2^62. */
    private static final long SMALL = 1L << 31;

    /** 0 if exact. */
    private final long modulus;

    /** For a small modulus, about 2^63 over it. For a large one, see {@link #largeProduct}. */
    private final long reciprocal;

    private Arithmetic(long modulus, long reciprocal) {
        this.modulus = modulus;
        this.reciprocal = reciprocal;
    }

    /** Takes a modulus from 1. */
    public static Arithmetic modulo(long modulus) {
        if (modulus <= SMALL) {
            return new Arithmetic(modulus, Long.MAX_VALUE / modulus);
        }
        BigInteger divisor = BigInteger.valueOf(modulus).shiftLeft(Long.numberOfLeadingZeros(modulus));
        BigInteger allOnes = BigInteger.ONE.shiftLeft(2 * Long.SIZE).subtract(BigInteger.ONE);
        return new Arithmetic(modulus, allOnes.divide(divisor).longValue());
    }

    /** Returns the remainder of any integer, or the integer itself if this is exact. */
    public BigInteger reduce(BigInteger x) {
        return modulus == 0 ? x : x.mod(BigInteger.valueOf(modulus));
    }

    long modulus() {
        return modulus;
    }

    long reduce(long x) {
        return modulus == 0 || (0 <= x && x < modulus) ? x : Math.floorMod(x, modulus);
    }

    /** Multiplies two reduced values. */
    long times(long a, long b) {
        if (modulus == 0) {
            return Math.multiplyExact(a, b);
        }
        if (modulus > SMALL) {
            return largeProduct(a, b);
        }
        // Barrett's method. The estimate of the quotient is short by less than ab / 2^63 + 1, so by 1 at most.
        long excess = a * b - Math.multiplyHigh(2 * a * b, reciprocal) * modulus - modulus;
        return excess + ((excess >> 63) & modulus);
    }

    /**
     * Möller and Granlund's division of two words by one (2011). The divisor is the modulus, shifted until its top bit
     * is set, and the reciprocal is the low word of (2^128 - 1) over that. All words here are without sign.
     */
    private long largeProduct(long a, long b) {
        int shift = Long.numberOfLeadingZeros(modulus);
        long divisor = modulus << shift;
        long high = highWord(a, b << shift);
        long low = a * (b << shift);
        long fraction = high * reciprocal + low;
        long quotient = highWord(high, reciprocal) + high + (Long.compareUnsigned(fraction, low) < 0 ? 2 : 1);
        long remainder = low - quotient * divisor;
        remainder += Long.compareUnsigned(remainder, fraction) > 0 ? divisor : 0;
        remainder -= Long.compareUnsigned(remainder, divisor) >= 0 ? divisor : 0;
        return remainder >>> shift;
    }

    private static long highWord(long a, long b) {
        return Math.multiplyHigh(a, b) + ((a >> 63) & b) + ((b >> 63) & a);
    }
}

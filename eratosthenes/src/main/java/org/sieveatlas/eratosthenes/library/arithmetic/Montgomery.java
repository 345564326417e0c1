package org.sieveatlas.eratosthenes.library.arithmetic;

/**
 * Arithmetic modulo an odd n below 2^63, with no division. A number x is held in Montgomery's form, x * 2^64 mod n.
 * Forms lie in [0, n), so equal numbers have equal forms, and a form has the same common factor with n as its number.
 */
public final class Montgomery {
    private final long n;

    /** n * inverse is 1 modulo 2^64. */
    private final long inverse;

    /** The forms of 1 and of 2^64. */
    private final long one;

    private final long radix;

    Montgomery(long n) {
        if (n < 3 || n % 2 == 0) {
            throw new IllegalArgumentException("the modulus " + n + " is not an odd number above 1");
        }
        this.n = n;
        inverse = inverse(n);
        one = Long.remainderUnsigned(-n, n);
        long power = add(one, one);
        for (int exponent = 1; exponent < Long.SIZE; exponent *= 2) {
            power = multiply(power, power);
        }
        radix = power;
    }

    /** Returns the inverse of an odd number modulo 2^64. */
    public static long inverse(long odd) {
        // An odd number is its own inverse modulo 8, and each of Newton's steps doubles the number of right bits.
        long x = odd;
        for (int bits = 3; bits < Long.SIZE; bits *= 2) {
            x *= 2 - odd * x;
        }
        return x;
    }

    /** Returns the form of 1. */
    long one() {
        return one;
    }

    /** Returns the form of {@code x}, which must not be negative. */
    long toForm(long x) {
        return multiply(x < n ? x : x % n, radix);
    }

    /** Returns the form of the sum, given two forms. */
    long add(long a, long b) {
        return lift(a - n + b);
    }

    /** Returns the form of the product, given two forms. */
    long multiply(long a, long b) {
        // m * n has the same low word as a * b, so their difference over 2^64 is that of the high words: in (-n/2, n).
        long m = a * b * inverse;
        return lift(Math.multiplyHigh(a, b) - Math.multiplyHigh(m, n));
    }

    /** Returns the form of a power, given the form of its base and an exponent from 0. */
    long power(long base, long exponent) {
        long result = one;
        long square = base;
        for (long rest = exponent; rest != 0; rest >>>= 1) {
            // Multiplying by one costs less than a branch on the exponent's bits, which cannot be predicted.
            result = multiply(result, one ^ ((one ^ square) & -(rest & 1)));
            square = multiply(square, square);
        }
        return result;
    }

    /** Takes a value in [-n, n) to [0, n). */
    private long lift(long x) {
        return x + ((x >> 63) & n);
    }
}

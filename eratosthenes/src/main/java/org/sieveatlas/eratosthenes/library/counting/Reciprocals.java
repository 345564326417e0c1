package org.sieveatlas.eratosthenes.library.counting;

import org.sieveatlas.api.Bounds;

/**
 * A list of divisors, kept so that dividing by one takes a multiplication and a shift. The method is Granlund and
 * Montgomery's (1994). It never changes, so threads share it.
 *
 * <p>Let 2^L be the least power of two above d. The multiplier is 2^(62 + L) / d, rounded up, which fits a {@code long}.
 * For n up to 2^62 the rounding adds less than 2^-L to n / d. That is below 1 / d, so the whole part stays the same.
 */
final class Reciprocals {
    private final long[] multipliers;
    private final byte[] shifts;

    /** Takes divisors from 3 that are no powers of two. The entry of a 2 is not used. */
    Reciprocals(int[] divisors) {
        multipliers = new long[divisors.length];
        shifts = new byte[divisors.length];
        for (int i = 0; i < divisors.length; i++) {
            set(i, divisors[i]);
        }
    }

    /** Covers those of a {@link PrimeTable} with this limit. */
    static long bytes(int limit) {
        return (Long.BYTES + Byte.BYTES) * Bounds.maxPrimeCount(limit + Wheel30.PER_WORD);
    }

    private void set(int i, int d) {
        int shift = Integer.SIZE - Integer.numberOfLeadingZeros(d) - 2;
        // Long division of 2^(64 + shift), in two digits of 32 bits.
        long high = 1L << (Integer.SIZE + shift);
        multipliers[i] = ((high / d) << Integer.SIZE) + ((high % d) << Integer.SIZE) / d + 1;
        shifts[i] = (byte) shift;
    }

    /** Returns n over divisor i, rounded down, for n from 0 to 2^62. */
    long divide(long n, int i) {
        return Math.multiplyHigh(n, multipliers[i]) >> shifts[i];
    }
}

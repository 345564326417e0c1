package org.sieveatlas.pritchard;

import java.util.Arrays;

/**
 * Numbers the spokes of the wheel of 2, 3 and 5: spoke 0 is 1, and then come 7, 11, 13, 17, 19, 23, 29, 31 ...
 *
 * <p>A turn of 30 numbers has eight spokes, so spoke s is residue s % 8 of turn s / 8. The residues are spread so
 * evenly that each eighth of a turn holds exactly one. So the spoke of x is 8x / 30, rounded down, which is 4x / 15.
 *
 * @see "pritchard/src/site/sieves/pritchard-linear-wheel.adoc"
 */
final class Wheel30 {
    private static final int[] PRIMES = {2, 3, 5};

    private Wheel30() {}

    // tag::spokes[]
    private static final int[] RESIDUES = {1, 7, 11, 13, 17, 19, 23, 29};

    static long number(long spoke) {
        return 30 * (spoke >> 3) + RESIDUES[(int) spoke & 7];
    }

    /** Returns the spoke of x, which must be coprime to 30. */
    static long spoke(long x) {
        return 4 * x / 15; // 8 spokes in every 30 numbers
    }
    // end::spokes[]

    /** Returns how many spokes have a number of at most {@code n}, for any n from 0. */
    static long spokesUpTo(long n) {
        // The nearest spoke shares an eighth of a turn with n. All before it are below n, and all after it are above.
        long nearest = spoke(n);
        return number(nearest) <= n ? nearest + 1 : nearest;
    }

    /** Returns those of the wheel's own primes that are at most {@code n}. */
    static int[] primesUpTo(long n) {
        return Arrays.copyOf(PRIMES, n < 2 ? 0 : n < 3 ? 1 : n < 5 ? 2 : 3);
    }
}

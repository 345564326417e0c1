package org.sieveatlas.eratosthenes.library.arithmetic;

import java.util.Arrays;

/** What follows from a number's prime factors, which each method takes in increasing order and with repeats. */
public final class Divisors {
    private Divisors() {}

    /** Returns the divisors in increasing order. */
    public static long[] of(long[] factors) {
        long[] divisors = {1};
        int block = 1;
        for (int i = 0; i < factors.length; i++) {
            int known = divisors.length;
            // A new prime multiplies all the divisors so far, and a repeated one only those that it last made.
            block = repeats(factors, i) ? block : known;
            divisors = Arrays.copyOf(divisors, known + block);
            for (int j = known; j < divisors.length; j++) {
                divisors[j] = divisors[j - block] * factors[i];
            }
        }
        Arrays.sort(divisors);
        return divisors;
    }

    public static long totient(long[] factors) {
        long totient = 1;
        for (int i = 0; i < factors.length; i++) {
            totient *= repeats(factors, i) ? factors[i] : factors[i] - 1;
        }
        return totient;
    }

    public static int moebius(long[] factors) {
        int moebius = 1;
        for (int i = 0; i < factors.length; i++) {
            moebius = repeats(factors, i) ? 0 : -moebius;
        }
        return moebius;
    }

    private static boolean repeats(long[] factors, int i) {
        return i > 0 && factors[i] == factors[i - 1];
    }
}

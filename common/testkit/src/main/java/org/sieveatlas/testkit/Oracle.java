package org.sieveatlas.testkit;

import com.google.common.math.LongMath;
import java.util.stream.LongStream;

/**
 * Answers that come from no sieve: trial division for factors and small primes, Guava's test for the rest.
 *
 * @since 1.0.0
 */
public final class Oracle {
    /** Least prime factors already found; 0 where not. Threads that race here write the same value. */
    private static final int[] REMEMBERED = new int[1 << 21];

    private Oracle() {}

    /**
     * {@return whether {@code x} is prime}
     *
     * @param x any number; none below 2 is prime
     */
    public static boolean isPrime(long x) {
        return x >= 2 && (x < REMEMBERED.length ? leastPrimeFactor(x) == x : LongMath.isPrime(x));
    }

    /**
     * {@return the primes in {@code [start, stop]}, in increasing order} Each number is tested by itself, so a wide
     * window is slow.
     *
     * @param start the first number to test
     * @param stop the last; below {@code start}, it gives an empty array
     */
    public static long[] primes(long start, long stop) {
        return LongStream.rangeClosed(start, stop).filter(Oracle::isPrime).toArray();
    }

    /**
     * {@return the least prime that divides {@code x}}
     *
     * @param x a number from 2; a composite is divided by the odd numbers up to that prime
     * @throws IllegalArgumentException if {@code x} is below 2
     */
    public static long leastPrimeFactor(long x) {
        if (x < 2) {
            throw new IllegalArgumentException(x + " is below 2 and has no prime factor");
        }
        if (x >= REMEMBERED.length) {
            return LongMath.isPrime(x) ? x : leastDivisor(x);
        }
        if (REMEMBERED[(int) x] == 0) {
            REMEMBERED[(int) x] = (int) leastDivisor(x);
        }
        return REMEMBERED[(int) x];
    }

    /**
     * {@return the greatest prime that divides {@code x}}
     *
     * @param x a number from 2
     * @throws IllegalArgumentException if {@code x} is below 2
     */
    public static long greatestPrimeFactor(long x) {
        long rest = x;
        while (leastPrimeFactor(rest) != rest) {
            rest /= leastPrimeFactor(rest);
        }
        return rest;
    }

    private static long leastDivisor(long x) {
        for (long d = 2; d * d <= x; d += d == 2 ? 1 : 2) {
            if (x % d == 0) {
                return d;
            }
        }
        return x;
    }
}

package org.sieveatlas.eratosthenes.library.counting;

import java.util.stream.IntStream;
import org.sieveatlas.api.Bounds;

/**
 * Counts primes by Legendre's recursion: the sieve of Eratosthenes, done on counts. Time grows as n, and memory as its
 * root.
 *
 * <p>The survivors of the a primes up to the root are 1 and the larger primes, so n has phi(n, a) + a - 1 primes up to
 * it. To find phi, take away the numbers with each least prime factor p in turn: up to x, they are p times the numbers
 * up to x / p that no smaller prime divides.
 *
 * @see "course/pages/counting.adoc, which explains the numbered marks in the source"
 */
public final class Legendre {
    /** Beyond this a count takes hours. */
    private static final long MAX_N = 1_000_000_000_000L;

    private Legendre() {}

    /** Returns the number of primes up to {@code n}. */
    public static long count(long n) {
        if (n < 0 || n > MAX_N) {
            throw new IllegalArgumentException(n + " is outside the range of Legendre's method here, 0 to " + MAX_N);
        }
        return n == 0 ? 0 : pi(n, primesUpTo((int) Bounds.floorSqrt(n)));
    }

    // tag::legendre[]
    /** Counts the primes up to n, given those up to its square root. */
    static long pi(long n, int[] primes) {
        int a = primes.length;
        return phi(n, a, primes) + a - 1; // <1>
    }

    /** Counts the numbers from 1 to x that none of the first a primes divides. */
    static long phi(long x, int a, int[] primes) {
        long survivors = x;
        for (int k = 0; k < a && primes[k] <= x; k++) { // <2>
            survivors -= phi(x / primes[k], k, primes); // <3>
        }
        return survivors;
    }
    // end::legendre[]

    private static int[] primesUpTo(int limit) {
        boolean[] crossed = new boolean[limit + 1];
        for (int p = 2; p * p <= limit; p++) {
            for (int x = p * p; !crossed[p] && x <= limit; x += p) {
                crossed[x] = true;
            }
        }
        return IntStream.rangeClosed(2, limit).filter(x -> !crossed[x]).toArray();
    }
}

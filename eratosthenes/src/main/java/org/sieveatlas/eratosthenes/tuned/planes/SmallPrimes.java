package org.sieveatlas.eratosthenes.tuned.planes;

import java.util.Arrays;

/** A table of the first primes, which ends the recursion by which the sieve finds its own, and a search in such tables. */
public final class SmallPrimes {
    public static final int LIMIT = 1 << 10;

    /** The primes up to the limit. */
    @SuppressWarnings("MutablePublicArray") // Only this module can see it.
    public static final int[] TABLE = upTo(LIMIT);

    private SmallPrimes() {}

    /** Returns how many of these values, which are in increasing order, are at most {@code limit}. */
    public static int rank(int[] values, long limit) {
        return rank(values, 0, values.length, (int) Math.min(limit, Integer.MAX_VALUE));
    }

    /** Returns the index of the first prime in [from, to) that is above {@code limit}, or {@code to} if none is. */
    static int rank(int[] primes, int from, int to, int limit) {
        int found = Arrays.binarySearch(primes, from, to, limit);
        return found >= 0 ? found + 1 : -found - 1;
    }

    /** Returns the primes up to a limit that is small enough for the classic sieve. */
    public static int[] upTo(int limit) {
        boolean[] crossed = new boolean[limit + 1];
        int[] primes = new int[limit / 2 + 1];
        int count = 0;
        for (int p = 2; p <= limit; p++) {
            if (!crossed[p]) {
                primes[count++] = p;
                for (long x = (long) p * p; x <= limit; x += p) {
                    crossed[(int) x] = true;
                }
            }
        }
        return Arrays.copyOf(primes, count);
    }
}

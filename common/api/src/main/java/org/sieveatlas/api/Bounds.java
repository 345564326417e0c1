package org.sieveatlas.api;

/**
 * The arithmetic on bounds that sieves share, and that is easy to get wrong at the edges.
 *
 * @since 1.0.0
 */
public final class Bounds {
    /** The largest n for which every JVM can make an array of {@code n + 2} entries. */
    public static final int MAX_ARRAY_LIMIT = Integer.MAX_VALUE - 10;

    private Bounds() {}

    static boolean fitsArray(long n) {
        return n <= MAX_ARRAY_LIMIT;
    }

    /**
     * {@return the largest r with {@code r * r <= n}, exactly, for {@code n} from 0}
     *
     * @param n the number, up to the largest {@code long}
     * @throws IllegalArgumentException if {@code n} is negative
     */
    public static long floorSqrt(long n) {
        if (n < 0) {
            throw new IllegalArgumentException(n + " is negative and has no square root");
        }
        // Rounding n to a double can carry the root up to the next integer, but never leaves it short.
        long root = (long) Math.sqrt((double) n);
        return root * root > n ? root - 1 : root;
    }

    /**
     * {@return a number that the count of primes up to {@code n} cannot exceed, for sizing an array}
     *
     * @param n the last number, inclusive; below 2 the result is 0
     */
    public static long maxPrimeCount(long n) {
        // Rosser and Schoenfeld: pi(n) < 1.25506 n / ln n for n > 1.
        return n < 2 ? 0 : (long) (1.25506 * n / Math.log((double) n)) + 1;
    }

    /**
     * {@return a number that the count of primes in {@code [start, stop]} cannot exceed}
     *
     * @param start the first number, inclusive
     * @param stop the last number; below {@code start} the result is 0
     */
    public static long maxPrimeCount(long start, long stop) {
        if (start > stop) {
            return 0;
        }
        // Montgomery and Vaughan: y consecutive numbers hold at most 2y / ln y primes, for y > 1.
        double y = (double) (stop - Math.max(start, 0)) + 1;
        return Math.min(maxPrimeCount(stop), y < 2 ? 1 : (long) (2 * y / Math.log(y)) + 1);
    }

    /**
     * {@return {@code x} if a factor table can answer for it}
     *
     * @param x the number that the table is asked about
     * @param first the least number that it answers for
     * @param limit the greatest number that it answers for
     * @throws IllegalArgumentException naming the value and the range, unless {@code first <= x <= limit}
     */
    public static int checkInTable(int x, int first, int limit) {
        if (x < first || x > limit) {
            throw new IllegalArgumentException(
                    x + " is outside the table, which answers for " + first + " to " + limit);
        }
        return x;
    }
}

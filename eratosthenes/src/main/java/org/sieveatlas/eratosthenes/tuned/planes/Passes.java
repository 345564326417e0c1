package org.sieveatlas.eratosthenes.tuned.planes;

/**
 * Crosses by primes that have only a few multiples in a plane. A loop for each prime would end almost at once,
 * so the loops are exchanged: each pass takes all the primes with indices in [from, to) a step further.
 */
final class Passes {
    private Passes() {}

    /** Crosses a whole plane from each {@code next[k]}, which must be below its prime, and is overwritten. */
    static void plane(long[] crossed, int length, int[] primes, int[] next, int from, int to) {
        crossAllButLast(crossed, length, primes, next, from, to);
        crossEach(crossed, next, from, keepBelow(length, next, from, to));
    }

    /** Makes the (length - 1) / p crossings that are within the length wherever the first multiple of p lies. */
    private static void crossAllButLast(long[] crossed, int length, int[] primes, int[] next, int from, int to) {
        int end = to;
        for (int made = 0; end > from; made += 2) {
            int needOne = SmallPrimes.rank(primes, from, end, (length - 1) / (made + 1));
            end = SmallPrimes.rank(primes, from, needOne, (length - 1) / (made + 2));
            crossTwice(crossed, primes, next, from, end);
            crossOnce(crossed, primes, next, end, needOne);
        }
    }

    private static void crossTwice(long[] crossed, int[] primes, int[] next, int from, int to) {
        // tag::pass[]
        for (int k = from; k < to; k++) {
            int first = next[k];
            int second = first + primes[k];
            next[k] = second + primes[k];
            crossed[first >>> 6] |= 1L << first;
            crossed[second >>> 6] |= 1L << second;
        }
        // end::pass[]
    }

    private static void crossOnce(long[] crossed, int[] primes, int[] next, int from, int to) {
        for (int k = from; k < to; k++) {
            int bit = next[k];
            next[k] = bit + primes[k];
            crossed[bit >>> 6] |= 1L << bit;
        }
    }

    /** Moves the bits below the limit to the front, and returns their end. A branch here could not be predicted. */
    private static int keepBelow(int limit, int[] bits, int from, int to) {
        int end = from;
        for (int k = from; k < to; k++) {
            int bit = bits[k];
            bits[end] = bit;
            end += (bit - limit) >>> 31;
        }
        return end;
    }

    private static void crossEach(long[] crossed, int[] bits, int from, int to) {
        for (int k = from; k < to; k++) {
            crossed[bits[k] >>> 6] |= 1L << bits[k];
        }
    }
}

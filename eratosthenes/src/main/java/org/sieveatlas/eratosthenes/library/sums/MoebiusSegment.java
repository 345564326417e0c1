package org.sieveatlas.eratosthenes.library.sums;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.sieveatlas.api.Bounds;

/**
 * The Moebius function on a run of odd numbers, in a byte for each. The number 2i + 1 has the index i.
 *
 * <p>Each prime p up to the root adds an odd weight to its multiples, so the lowest bit is the parity of the primes
 * found. The weight is above log p and at most 2 log p, to the base 2. Take an x with no repeated factor. If all its
 * primes are found, their weights sum to at least log x. If one is above the root, the others multiply to less than the
 * root of x, and their weights sum to less than log x. So one comparison tells whether a prime is missing. The sum is
 * below 128, which leaves the top bit to mark a repeated factor.
 */
final class MoebiusSegment {
    /** The primes below this index come from the pattern, and so does the square of 3. */
    private static final int FIRST_STRIDING = 6;

    private static final int PERIOD = 9 * 5 * 7 * 11 * 13;
    private static final byte REPEATED = (byte) 0x80;

    /** The bytes that the nearest cache holds. The primes below a sixteenth of it take them a tile at a time. */
    private static final int TILE = 1 << 15;

    private static final long ONES = 0x0101010101010101L;
    private static final long TOPS = 0x8080808080808080L;

    /** From 2, to the root of the last number and at least to 17. */
    private final int[] primes;

    private final byte[] pattern = new byte[PERIOD];
    private final byte[] bytes;
    private final ByteBuffer words;

    /** For each prime, where its next multiple is in the bytes. */
    private final int[] next;

    /** The least whole number that is at least log x, which is the same for every x of the segment. */
    private int threshold;

    MoebiusSegment(int[] primes, int capacity) {
        this.primes = primes;
        bytes = new byte[capacity];
        words = ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder());
        next = new int[primes.length];
        for (int j = 1; j < FIRST_STRIDING; j++) {
            addWeight(pattern, primes[j] / 2, PERIOD, primes[j]);
        }
        markRepeated(pattern, 9 / 2, PERIOD, 9);
    }

    static long bytes(long root, int capacity) {
        return PERIOD + capacity + Integer.BYTES * Bounds.maxPrimeCount(root);
    }

    /** Sieves so many numbers from the index {@code first}. No power of two may lie between two of them. */
    void sieve(long first, int length) {
        long last = 2 * (first + length) - 1;
        threshold = Long.SIZE - Long.numberOfLeadingZeros(last - 1);
        for (int done = 0, r = (int) (first % PERIOD); done < length; done += PERIOD - r, r = 0) {
            System.arraycopy(pattern, r, bytes, done, Math.min(PERIOD - r, length - done));
        }
        int end = 2;
        int tiled = FIRST_STRIDING;
        for (; end < primes.length && (long) primes[end] * primes[end] <= last; end++) {
            long p = primes[end];
            long firstSquare = Math.floorMod(p * p / 2 - first, p * p);
            markRepeated(bytes, firstSquare, length, p * p);
            next[end] = (int) (firstSquare % p);
            tiled += end >= FIRST_STRIDING && p < TILE / 16 ? 1 : 0;
        }
        for (int from = 0; from < length; from += TILE) {
            addWeights(FIRST_STRIDING, tiled, Math.min(length, from + TILE));
        }
        addWeights(tiled, end, length);
    }

    private void addWeights(int fromPrime, int toPrime, int end) {
        for (int j = fromPrime; j < toPrime; j++) {
            next[j] = addWeight(bytes, next[j], end, primes[j]);
        }
    }

    private static int addWeight(byte[] bytes, int from, int end, int p) {
        // The number of bits of p is above log p by less than 1, so this is 3 for p = 3 and below log p + 2 from 5 on.
        byte weight = (byte) ((Integer.SIZE - Integer.numberOfLeadingZeros(p)) | 1);
        int i = from;
        for (; i < end - 3 * p; i += 4 * p) {
            bytes[i] += weight;
            bytes[i + p] += weight;
            bytes[i + 2 * p] += weight;
            bytes[i + 3 * p] += weight;
        }
        for (; i < end; i += p) {
            bytes[i] += weight;
        }
        return i;
    }

    private static void markRepeated(byte[] bytes, long from, int end, long square) {
        for (long i = from; i < end; i += square) {
            bytes[(int) i] = REPEATED;
        }
    }

    /** Returns the function at the segment's ith number. */
    int mu(int i) {
        int sum = bytes[i];
        int missing = (sum - threshold) >>> 31;
        return (1 - 2 * ((sum + missing) & 1)) & ~(sum >> 31);
    }

    /** Returns the sum of {@link #mu} from one place to just before another, taking eight bytes at a time. */
    int sum(int from, int to) {
        long bias = TOPS - threshold * ONES;
        int sum = 0;
        int i = from;
        for (; i < to - 7; i += Long.BYTES) {
            long word = words.getLong(i);
            // Each of these has its answers in the top bits of the bytes.
            long squarefree = ~word & TOPS;
            long complete = (word & ~TOPS) + bias;
            long even = complete ^ (word << 7);
            sum += 2 * Long.bitCount(squarefree & even) - Long.bitCount(squarefree);
        }
        for (; i < to; i++) {
            sum += mu(i);
        }
        return sum;
    }
}

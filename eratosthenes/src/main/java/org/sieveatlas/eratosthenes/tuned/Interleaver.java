package org.sieveatlas.eratosthenes.tuned;

import java.util.Arrays;

/**
 * Packs the eight planes of the wheel of 30 into bytes: bit i of a plane becomes that plane's bit of byte i. The planes
 * are first stored side by side in blocks, so that each block can then be rearranged within the nearest cache.
 */
final class Interleaver {
    /** The words of one plane in a block. */
    private static final int BLOCK = 1 << 8;

    /** Entry s has the bits whose position has a 0 in binary place s. */
    private static final long[] LOWER_HALVES = {
        0x5555555555555555L, 0x3333333333333333L, 0x0f0f0f0f0f0f0f0fL,
        0x00ff00ff00ff00ffL, 0x0000ffff0000ffffL, 0x00000000ffffffffL
    };

    /** The block in hand, with a row for each plane. */
    private long[][] rows = new long[Byte.SIZE][0];

    /** Stores a plane of {@code planeWords} words in its place among {@code words}. */
    static void store(long[] crossed, int planeWords, int lane, long[] words) {
        for (int w = 0; w < planeWords; w += BLOCK) {
            int n = Math.min(BLOCK, planeWords - w);
            System.arraycopy(crossed, w, words, Byte.SIZE * w + lane * n, n);
        }
    }

    /** Replaces the stored planes by their survivors in order. Those with no bit in {@code lanes} have none. */
    void interleave(long[] words, int planeWords, int lanes) {
        if (rows[0].length < Math.min(BLOCK, planeWords)) {
            rows = new long[Byte.SIZE][Math.min(BLOCK, planeWords)];
        }
        for (int w = 0; w < planeWords; w += BLOCK) {
            interleaveBlock(words, Byte.SIZE * w, Math.min(BLOCK, planeWords - w), lanes);
        }
    }

    private void interleaveBlock(long[] words, int first, int n, int lanes) {
        for (int lane = 0; lane < Byte.SIZE; lane++) {
            if ((lanes >> lane & 1) == 0) {
                Arrays.fill(rows[lane], -1);
            } else {
                System.arraycopy(words, first + lane * n, rows[lane], 0, n);
            }
        }
        // Bit b of byte j in row r goes to bit r of byte j in row b, and from there to bit r of byte b in row j.
        for (int place = 0; place < LOWER_HALVES.length; place++) {
            int apart = 1 << (place % 3);
            for (int r = 0; r < Byte.SIZE; r++) {
                if ((r & apart) == 0) {
                    exchange(rows[r], rows[r + apart], n, 1 << place, LOWER_HALVES[place]);
                }
            }
        }
        for (int j = 0; j < Byte.SIZE; j++) {
            spread(rows[j], n, words, first + j);
        }
    }

    /** Exchanges the bits of {@code lower} in each word of y with those {@code distance} higher in that word of x. */
    private static void exchange(long[] x, long[] y, int n, int distance, long lower) {
        for (int w = 0; w < n; w++) {
            long a = x[w];
            long b = y[w];
            long change = ((a >>> distance) ^ b) & lower;
            x[w] = a ^ (change << distance);
            y[w] = b ^ change;
        }
    }

    private static void spread(long[] row, int n, long[] words, int first) {
        for (int w = 0; w < n; w++) {
            words[first + Byte.SIZE * w] = ~row[w];
        }
    }
}

package org.sieveatlas.eratosthenes.tuned;

import java.util.Arrays;

/**
 * Packs the eight planes of the wheel of 30 into bytes: bit i of a plane becomes that plane's bit of byte i. The planes
 * are first stored side by side in blocks, so that each block can then be rearranged within the nearest cache.
 */
final class Interleaver {
    /** The words of one plane in a block. */
    private static final int BLOCK = 1 << 8;

    /** The binary places in the position of a bit within its word. */
    private static final int PLACES = 6;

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
        for (int place = 0; place < PLACES; place++) {
            int apart = 1 << (place % 3);
            for (int r = 0; r < Byte.SIZE; r++) {
                if ((r & apart) == 0) {
                    exchangeRows(rows[r], rows[r + apart], n, place);
                }
            }
        }
        for (int j = 0; j < Byte.SIZE; j++) {
            spread(rows[j], n, words, first + j);
        }
    }

    // Each distance has a loop of its own, so that no vectorised shift takes its distance from a variable. With one
    // loop for all, the JIT of JDK 17 can leave some words of a vector unshifted; CompilerFaultTest makes it do so.
    private static void exchangeRows(long[] x, long[] y, int n, int place) {
        switch (place) {
            case 0 -> {
                for (int w = 0; w < n; w++) {
                    exchange(x, y, w, 1, 0x5555555555555555L);
                }
            }
            case 1 -> {
                for (int w = 0; w < n; w++) {
                    exchange(x, y, w, 2, 0x3333333333333333L);
                }
            }
            case 2 -> {
                for (int w = 0; w < n; w++) {
                    exchange(x, y, w, 4, 0x0f0f0f0f0f0f0f0fL);
                }
            }
            case 3 -> {
                for (int w = 0; w < n; w++) {
                    exchange(x, y, w, 8, 0x00ff00ff00ff00ffL);
                }
            }
            case 4 -> {
                for (int w = 0; w < n; w++) {
                    exchange(x, y, w, 16, 0x0000ffff0000ffffL);
                }
            }
            default -> {
                for (int w = 0; w < n; w++) {
                    exchange(x, y, w, 32, 0x00000000ffffffffL);
                }
            }
        }
    }

    /** Exchanges the bits of {@code lower} in y[w] with those {@code distance} higher in x[w]. */
    private static void exchange(long[] x, long[] y, int w, int distance, long lower) {
        long a = x[w];
        long b = y[w];
        long change = ((a >>> distance) ^ b) & lower;
        x[w] = a ^ (change << distance);
        y[w] = b ^ change;
    }

    private static void spread(long[] row, int n, long[] words, int first) {
        for (int w = 0; w < n; w++) {
            words[first + Byte.SIZE * w] = ~row[w];
        }
    }
}

package org.sieveatlas.eratosthenes.library.counting;

import java.util.Arrays;

/**
 * Crosses the multiples of one prime in a segment of bytes. The multiples of p that share a bit of the byte are p bytes
 * apart, so a turn of the loop crosses eight, each with a constant mask. Remembers where each prime has got to.
 */
final class ByteCrossing {
    /** A counter serves 2 to this power bytes. Larger blocks are quicker to add up, and slower to search. */
    static final int BLOCK_SHIFT = 7;

    private final int[] primes;

    /** Entry 8k + j is the next byte, always below p, in which prime k crosses bit j. */
    private int[] next = {};

    ByteCrossing(int[] primes) {
        this.primes = primes;
    }

    /** Finds the first multiples of the primes in [from, to), in a segment that starts at this byte of the number line. */
    void place(int from, int to, long firstByte) {
        if (next.length < 8 * to) {
            next = Arrays.copyOf(next, 16 * to);
        }
        for (int k = from; k < to; k++) {
            place(k, firstByte);
        }
    }

    private void place(int k, long firstByte) {
        int p = primes[k];
        int phase = (int) (firstByte % p);
        for (int c = 0; c < Byte.SIZE; c++) {
            int bit = Wheel30.bit(p * Wheel30.number(c));
            int at = (bit >>> 3) - phase;
            next[8 * k + (bit & 7)] = at + ((at >> 31) & p);
        }
    }

    /** Crosses the first {@code length} bytes by the primes in [from, to). The byte after them must exist, and be 0. */
    void cross(int from, int to, byte[] bytes, int length) {
        int[] next = this.next;
        for (int k = from; k < to; k++) {
            int p = primes[k];
            int a = next[8 * k];
            int b = next[8 * k + 1];
            int c = next[8 * k + 2];
            int d = next[8 * k + 3];
            int e = next[8 * k + 4];
            int f = next[8 * k + 5];
            int g = next[8 * k + 6];
            int h = next[8 * k + 7];
            int turn = 0;
            for (; turn <= length - p; turn += p) {
                bytes[turn + a] &= ~1;
                bytes[turn + b] &= ~2;
                bytes[turn + c] &= ~4;
                bytes[turn + d] &= ~8;
                bytes[turn + e] &= ~16;
                bytes[turn + f] &= ~32;
                bytes[turn + g] &= ~64;
                bytes[turn + h] &= 127;
            }
            for (int j = 0; j < Byte.SIZE; j++) {
                bytes[lastTurn(8 * k + j, p, turn - length) + length] &= (byte) ~(1 << j);
            }
        }
    }

    /** Does the same for prime k, and takes each bit that it clears from the counter of its block. */
    void crossAndCount(int k, byte[] bytes, int length, int[] counters) {
        int p = primes[k];
        int[] next = this.next;
        int a = next[8 * k];
        int b = next[8 * k + 1];
        int c = next[8 * k + 2];
        int d = next[8 * k + 3];
        int e = next[8 * k + 4];
        int f = next[8 * k + 5];
        int g = next[8 * k + 6];
        int h = next[8 * k + 7];
        int turn = 0;
        for (; turn <= length - p; turn += p) {
            clear(bytes, turn + a, 0, counters);
            clear(bytes, turn + b, 1, counters);
            clear(bytes, turn + c, 2, counters);
            clear(bytes, turn + d, 3, counters);
            clear(bytes, turn + e, 4, counters);
            clear(bytes, turn + f, 5, counters);
            clear(bytes, turn + g, 6, counters);
            clear(bytes, turn + h, 7, counters);
        }
        for (int j = 0; j < Byte.SIZE; j++) {
            clear(bytes, lastTurn(8 * k + j, p, turn - length) + length, j, counters);
        }
    }

    private static void clear(byte[] bytes, int at, int bit, int[] counters) {
        int old = bytes[at];
        bytes[at] = (byte) (old & ~(1 << bit));
        counters[at >>> BLOCK_SHIFT] -= (old >> bit) & 1;
    }

    /**
     * The last turn, which starts at {@code turn} from the segment's end, is only partly inside it. Returns where to
     * cross, from the end: 0, the spare byte, if the multiple is outside. A branch on that could not be predicted.
     */
    private int lastTurn(int entry, int p, int turn) {
        int at = turn + next[entry];
        int inside = at >> 31;
        next[entry] = at + (p & inside);
        return at & inside;
    }
}

package org.sieveatlas.eratosthenes.library.counting;

/** The counter's layout: a bit for each number coprime to 30, in order. A byte holds 30 numbers and a word 240. */
final class Wheel30 {
    static final int PER_BYTE = 30;
    static final int PER_WORD = 240;

    static final int[] LEFT_OUT = {2, 3, 5};

    /** How many primes the layout leaves out. So it is also the index of 7, the first sieving prime. */
    static final int PRIMES = 3;

    private static final int[] RESIDUES = {1, 7, 11, 13, 17, 19, 23, 29};

    /** UP_TO[r] has the bits of a word that stand for its numbers up to r. The length lets a mask bound the index. */
    private static final long[] UP_TO = new long[256];

    private static final int[] OFFSETS = new int[Long.SIZE];

    static {
        for (int bit = 0; bit < Long.SIZE; bit++) {
            OFFSETS[bit] = number(bit);
            for (int r = number(bit); r < PER_WORD; r++) {
                UP_TO[r] |= 1L << bit;
            }
        }
    }

    private Wheel30() {}

    /** Returns the number that a bit stands for. */
    static int number(int bit) {
        return PER_BYTE * (bit >>> 3) + RESIDUES[bit & 7];
    }

    /** Does the same for a bit of the first word, by one look-up. */
    static int offset(int bit) {
        return OFFSETS[bit & 63];
    }

    /** Returns the bit of a number coprime to 30. The eight residues fall in different eighths of 30. */
    static int bit(int number) {
        return (int) ((long) number * Byte.SIZE / PER_BYTE);
    }

    /** Returns {@code number / 240} for a number from 0, without the JIT's correction for negative ones. */
    static int word(int number) {
        return (int) ((number * 0x88888889L) >>> 39);
    }

    /** Returns how many set bits of a word stand for its numbers up to {@code r}, which is below 240. */
    static int countUpTo(long bits, int r) {
        return Long.bitCount(bits & UP_TO[r & 255]);
    }

    /** Returns how many numbers from 1 to {@code v} are coprime to 30: Legendre's phi(v, 3). */
    static long phi(long v) {
        return v / PER_WORD * Long.SIZE + countUpTo(-1L, (int) (v % PER_WORD));
    }
}

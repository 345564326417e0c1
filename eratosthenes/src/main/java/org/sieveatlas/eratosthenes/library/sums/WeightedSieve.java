package org.sieveatlas.eratosthenes.library.sums;

import java.util.Arrays;

/** A segment of the odd numbers, a bit for each, that can give the sum of its survivors up to any point. */
final class WeightedSieve {
    /** The numbers that a word spans. */
    static final int PER_WORD = 2 * Long.SIZE;

    private final long[] words;

    /** The sum of the survivors in each word, and in all words before it as of the last {@link #accumulate}. */
    private final long[] inWord;

    private final long[] before;

    /** A multiple of {@link #PER_WORD}. Bit i stands for {@code low + 2i + 1}. */
    private long low;

    private int length;
    private long total;

    WeightedSieve(int capacity) {
        words = new long[capacity];
        inWord = new long[capacity];
        before = new long[capacity];
    }

    /** Starts a segment of so many words, in which every odd number survives. */
    void start(long low, int length) {
        this.low = low;
        this.length = length;
        Arrays.fill(words, 0, length, -1L);
        total = 0;
        for (int w = 0; w < length; w++) {
            inWord[w] = Long.SIZE * (low + (long) PER_WORD * w + Long.SIZE);
            total += inWord[w];
        }
    }

    /** Crosses the multiples of an odd prime, itself among them. */
    void cross(int p) {
        long removed = 0;
        for (int i = Math.floorMod(p / 2 - low / 2, p), end = Long.SIZE * length; i < end; i += p) {
            long word = words[i >> 6];
            long lost = -((word >>> i) & 1) & (low + 2L * i + 1);
            words[i >> 6] = word & ~(1L << i);
            inWord[i >> 6] -= lost;
            removed += lost;
        }
        total -= removed;
    }

    long total() {
        return total;
    }

    /** Prepares for {@link #upTo}, which holds until the next crossing. */
    void accumulate() {
        long sum = 0;
        for (int w = 0; w < length; w++) {
            before[w] = sum;
            sum += inWord[w];
        }
    }

    /** Returns the sum of the survivors up to v, which is in the segment. */
    long upTo(long v) {
        int offset = (int) (v - low);
        int w = offset >> 7;
        // The word has from 0 to 64 odd numbers up to v. Two shifts, since one of 64 would do nothing.
        int odds = ((offset & 127) + 1) >> 1;
        long bits = words[w] & ~(-1L << (odds >> 1) << ((odds + 1) >> 1));
        return before[w] + Long.bitCount(bits) * (v - (offset & 127) + 1) + 2L * sumOfPositions(bits);
    }

    /** Each mask has the bits whose position has a 1 in one binary place. */
    private static int sumOfPositions(long bits) {
        return Long.bitCount(bits & 0xaaaaaaaaaaaaaaaaL)
                + 2 * Long.bitCount(bits & 0xccccccccccccccccL)
                + 4 * Long.bitCount(bits & 0xf0f0f0f0f0f0f0f0L)
                + 8 * Long.bitCount(bits & 0xff00ff00ff00ff00L)
                + 16 * Long.bitCount(bits & 0xffff0000ffff0000L)
                + 32 * Long.bitCount(bits & 0xffffffff00000000L);
    }
}

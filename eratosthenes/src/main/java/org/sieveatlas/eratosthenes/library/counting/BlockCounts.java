package org.sieveatlas.eratosthenes.library.counting;

import java.nio.LongBuffer;

/** A counter for each block of a segment's words. Crossing keeps them up to date, and a query adds up words within a block. */
final class BlockCounts {
    private static final int BLOCK_WORDS = (1 << ByteCrossing.BLOCK_SHIFT) / Long.BYTES;

    /** The survivors in each block. */
    final int[] counters;

    private final int[] beforeBlock;
    private final LongBuffer words;

    BlockCounts(LongBuffer words) {
        this.words = words;
        counters = new int[words.capacity() / BLOCK_WORDS + 1];
        beforeBlock = new int[counters.length];
    }

    /** Starts from the totals of the first {@code length} words. */
    void start(Counts counts, int length) {
        for (int block = 0, count = 0; block < counters.length; block++) {
            int end = BLOCK_WORDS * (block + 1);
            beforeBlock[block] = count;
            count = end < length ? counts.before(end) : counts.total();
            counters[block] = count - beforeBlock[block];
        }
    }

    /** Takes in the changes to the counters, and returns the number of survivors. */
    int addUp() {
        int count = 0;
        for (int block = 0; block < counters.length; block++) {
            beforeBlock[block] = count;
            count += counters[block];
        }
        return count;
    }

    /** Returns how many survivors are at most this far from the start. */
    int upTo(int offset) {
        int last = Wheel30.word(offset);
        int count = beforeBlock[last / BLOCK_WORDS];
        for (int w = last & -BLOCK_WORDS; w != last; w++) {
            count += Long.bitCount(words.get(w));
        }
        return count + Wheel30.countUpTo(words.get(last), offset - Wheel30.PER_WORD * last);
    }
}

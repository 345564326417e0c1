package org.sieveatlas.eratosthenes.tuned;

/**
 * A batch of large primes, each at its next multiple in a segment. A multiple is held in one {@code long}, its entry:
 * the distance from the base in the high bits, and in the low bits its cofactor less some whole turns of a wheel.
 */
final class Multiples {
    /** Cofactors with one of these factors are skipped: their multiples are absent or already crossed. */
    private static final int[] SKIPPED = {2, 3, 5, 7, 11, 13};

    private static final int WHEEL = 2 * 3 * 5 * 7 * 11 * 13;

    /**
     * A cofactor starts below the wheel's length and is not reduced again. There is room for it to grow by 2,738, and a
     * segment is only about 30 times {@link Tuning#LEAST_HITS} as wide as the least of these primes.
     */
    private static final int COFACTOR_BITS = 15;

    private static final int COFACTOR_MASK = (1 << COFACTOR_BITS) - 1;

    /** The distance from each cofactor to the next that is not skipped. */
    private static final byte[] GAP = gaps();

    /** The primes as they arrive. Once placed, each is what a cofactor greater by 1 adds to its entry. */
    private final long[] steps = new long[Tuning.BATCH];

    private final long[] entries = new long[Tuning.BATCH];

    private final long base;

    /** The least entry whose multiple is past the segment. */
    private final long beyond;

    /** How many primes of the batch still have a multiple in the segment. They are at the front. */
    private int live;

    /** Serves the multiples in (base, stop]. */
    Multiples(long base, long stop) {
        this.base = base;
        beyond = (stop - base + 1) << COFACTOR_BITS;
    }

    private static byte[] gaps() {
        boolean[] skipped = new boolean[COFACTOR_MASK + 2];
        for (int p : SKIPPED) {
            for (int f = 0; f < skipped.length; f += p) {
                skipped[f] = true;
            }
        }
        byte[] gaps = new byte[COFACTOR_MASK + 1];
        for (int f = COFACTOR_MASK, gap = 0; f >= 0; f--) {
            gap = skipped[f + 1] ? gap + 1 : 1;
            gaps[f] = (byte) gap;
        }
        return gaps;
    }

    /** Takes the next batch of primes and finds their first multiples. Returns false if no prime was left. */
    boolean take(PrimeSource source) {
        int count = source.fill(steps);
        estimateQuotients(count);
        live = place(count);
        return count > 0;
    }

    int live() {
        return live;
    }

    /** Doubles divide faster than longs on many processors, and faster still in a loop that does nothing else. */
    private void estimateQuotients(int count) {
        double roughBase = (double) base;
        for (int i = 0; i < count; i++) {
            entries[i] = (long) (roughBase / (double) steps[i]);
        }
    }

    /** Starts from each prime's last multiple up to the base. Its estimate is seldom wrong. */
    private int place(int count) {
        int kept = 0;
        for (int i = 0; i < count; i++) {
            long p = steps[i];
            long quotient = entries[i];
            long offset = quotient * p - base;
            if (offset > 0 || offset <= -p) {
                quotient = base / p;
                offset = quotient * p - base;
            }
            kept = advance(kept, (p << COFACTOR_BITS) + 1, (offset << COFACTOR_BITS) + quotient % WHEEL);
        }
        return kept;
    }

    /** Adds each live prime's multiple to its bucket, as a bit of the bitmap, and moves on to the next multiple. */
    void post(int[] waiting, int[] ends, int regionShift) {
        int count = live;
        int kept = 0;
        for (int i = 0; i < count; i++) {
            long entry = entries[i];
            int bit = Bitmap.bitOf(entry >>> COFACTOR_BITS);
            waiting[ends[bit >>> regionShift]++] = bit;
            kept = advance(kept, steps[i], entry);
        }
        live = kept;
    }

    /** Always writes, and counts by a sign bit: a branch here could not be predicted. */
    private int advance(int kept, long step, long entry) {
        long next = entry + step * GAP[(int) entry & COFACTOR_MASK];
        steps[kept] = step;
        entries[kept] = next;
        return kept + (int) ((next - beyond) >>> 63);
    }
}

package org.sieveatlas.eratosthenes.tuned;

import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * Crosses a bitmap by primes so large that most of them miss most planes. Each is placed afresh in each segment.
 * Their crossings fall anywhere, so each waits in the bucket of its region of the bitmap, and a full
 * bucket is emptied while that region is in the cache.
 */
final class Buckets {
    /** One cache line between buckets, lest their fronts all compete for the same lines of the cache. */
    private static final int PADDING = 16;

    private final Tuning tuning;
    private final Bitmap bitmap;

    /** The bits waiting to be crossed. Bucket b runs from {@code b * stride} up to {@code ends[b]}. */
    private int[] waiting = {};

    private int[] ends;
    private int stride;

    /** Every bucket can take at least this many more. */
    private int freeSlots;

    Buckets(Bitmap bitmap, Tuning tuning) {
        this.tuning = tuning;
        this.bitmap = bitmap;
    }

    private void prepare() {
        stride = stride(bitmap.bits(), tuning);
        freeSlots = stride;
        ends = new int[(bitmap.bits() >>> tuning.regionShift()) + 1];
        if (waiting.length < ends.length * stride) {
            waiting = new int[0]; // Lets the collector take the old array before the new one is made.
            waiting = new int[ends.length * stride];
        }
        for (int b = 0; b < ends.length; b++) {
            ends[b] = b * stride;
        }
    }

    /** Crosses the bitmap up to {@code stop} by these primes, which must be large: see {@link Segment#planeDepth}. */
    void cross(PrimeSource source, long stop, Interruption interruption) {
        prepare();
        Multiples multiples = new Multiples(bitmap.base(), stop);
        while (multiples.take(source)) {
            post(multiples);
            interruption.checkAll();
        }
        for (int b = 0; b < ends.length; b++) {
            empty(b);
        }
    }

    private void post(Multiples multiples) {
        while (multiples.live() > 0) {
            freeSlots -= multiples.live();
            if (freeSlots < 0) {
                freeSlots = emptyFull() - multiples.live();
            }
            multiples.post(waiting, ends, tuning.regionShift());
        }
    }

    /** Makes sure that every bucket has room for a whole batch, and returns the fewest free slots that any has. */
    private int emptyFull() {
        int least = stride;
        for (int b = 0; b < ends.length; b++) {
            if (ends[b] + Tuning.BATCH > (b + 1) * stride) {
                empty(b);
            }
            least = Math.min(least, (b + 1) * stride - ends[b]);
        }
        return least;
    }

    private void empty(int b) {
        bitmap.fetch(b << tuning.regionShift(), 1 << tuning.regionShift());
        bitmap.cross(waiting, b * stride, ends[b]);
        ends[b] = b * stride;
    }

    /** Returns the slots in each bucket of a bitmap with this many bits. */
    static int stride(long bits, Tuning tuning) {
        return (int) Math.min(tuning.bucketSize(), bits / Long.SIZE) + Tuning.BATCH + PADDING;
    }
}

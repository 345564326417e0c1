package org.sieveatlas.eratosthenes.library;

import java.util.BitSet;
import java.util.Objects;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.library.Internals.Source;

/**
 * The primes of a window from the greatest down. Each slice is sieved upwards into a bit set when it is reached, and
 * read backwards. The slices widen, so the work follows the position reached and not the start.
 */
final class DescendingPrimes extends Spliterators.AbstractLongSpliterator {
    private static final long FIRST_WIDTH = 1 << 10;
    private static final long WIDEST = 1 << 30;

    /** One bit stands for each odd number. */
    private static final int NUMBERS_PER_BYTE = 16;

    private static final int WIDENING = 8;

    private final long start;
    private final long widest;
    private final Source source;
    private final HeapShare share = new HeapShare();
    private long width;

    /** The numbers from {@code start} to here are still to be sieved. */
    private long top;

    /** Bit i stands for the odd number 2 (base + i) + 1. The bit of 1 stands for 2. */
    private BitSet slice = new BitSet();

    private long base;
    private int position = -1;

    /**
     * Takes its primes from the source.
     *
     * @param beginsAnywhere whether a narrow slice is less work for the source than a wide one with the same stop
     * @param maxBytes the most that a slice's bits may take
     */
    DescendingPrimes(long start, long stop, Source source, boolean beginsAnywhere, long maxBytes) {
        super(Long.MAX_VALUE, ORDERED | DISTINCT | NONNULL | IMMUTABLE);
        this.start = Math.max(start, 2);
        this.source = source;
        top = stop;
        // At this width it no longer matters that each slice finds the sieving primes again.
        long worthwhile = beginsAnywhere ? Math.max(1 << 26, 64 * Bounds.floorSqrt(stop)) : WIDEST;
        widest = Math.max(Slicer.NARROWEST, Math.min(Math.min(worthwhile, WIDEST), maxBytes * NUMBERS_PER_BYTE));
        width = beginsAnywhere ? FIRST_WIDTH : widest;
    }

    @Override
    public boolean tryAdvance(LongConsumer action) {
        Objects.requireNonNull(action, "action");
        position = slice.previousSetBit(position);
        while (position < 0 && top >= start) {
            sieveNextSlice();
        }
        if (position < 0) {
            share.close();
            return false;
        }
        action.accept(Math.max(2, 2 * (base + position--) + 1));
        return true;
    }

    /** Never splits: the inherited way would sieve far ahead of a reader who wants only a few. */
    @Override
    public Spliterator.OfLong trySplit() {
        return null;
    }

    private void sieveNextSlice() {
        // Only a quarter of the share goes to the bits, so that the source finds memory too.
        long bytes = share.take(1, 4 * Math.min(width, top - start + 1) / NUMBERS_PER_BYTE) / 4;
        long affordable = Math.max(Slicer.NARROWEST, (bytes + 1) * NUMBERS_PER_BYTE);
        long low = Math.max(start, top - Math.min(width, affordable) + 1);
        base = (low - 1) / 2;
        slice = new BitSet(); // Lets the collector take the old slice before the new one is made.
        slice = new BitSet((int) ((top - 1) / 2 - base) + 1);
        source.forEach(low, top, p -> slice.set((int) ((p - 1) / 2 - base)));
        position = slice.length() - 1;
        top = low - 1;
        width = Math.min(WIDENING * width, widest);
    }
}

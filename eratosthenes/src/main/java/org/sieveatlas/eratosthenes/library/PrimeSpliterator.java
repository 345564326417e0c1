package org.sieveatlas.eratosthenes.library;

import java.util.Comparator;
import java.util.Objects;
import java.util.Spliterator;
import java.util.function.LongConsumer;
import org.sieveatlas.eratosthenes.tuned.PrimeCursor;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/** A window's primes for a stream or an iterator. It splits the window in half until it has begun to sieve. */
public final class PrimeSpliterator implements Spliterator.OfLong {
    /** A narrower window is not worth a second set of sieving primes. */
    private static final long MIN_SPLIT = 1 << 22;

    private static final int BUFFER = 1024;

    private final long stop;
    private final HeapShare share = new HeapShare();
    private long start;

    /** The parts of a parallel stream share one, because only the caller's thread is ever interrupted. */
    private Interruption interruption = Interruption.OWN_THREAD;

    /** Null until the first prime is asked for. */
    private PrimeCursor cursor;

    private long[] buffer;
    private int next;
    private int size;

    public PrimeSpliterator(long start, long stop) {
        this.start = start;
        this.stop = stop;
    }

    @Override
    public boolean tryAdvance(LongConsumer action) {
        Objects.requireNonNull(action, "action");
        if (next == size && !refill()) {
            return false;
        }
        action.accept(buffer[next++]);
        return true;
    }

    private boolean refill() {
        if (interruption != Interruption.OWN_THREAD) {
            interruption.checkAll();
        }
        if (cursor == null) {
            cursor = new PrimeCursor(start, stop, new Slicer(1, share), interruption);
            buffer = new long[BUFFER];
        }
        size = cursor.fill(buffer);
        next = 0;
        if (size == 0) {
            share.close();
        }
        return size > 0;
    }

    @Override
    public Spliterator.OfLong trySplit() {
        if (cursor != null || stop - start < MIN_SPLIT) {
            return null;
        }
        long middle = start + (stop - start) / 2;
        PrimeSpliterator firstHalf = new PrimeSpliterator(start, middle);
        start = middle + 1;
        interruption = interruption == Interruption.OWN_THREAD ? Interruption.shared() : interruption;
        firstHalf.interruption = interruption;
        return firstHalf;
    }

    @Override
    public long estimateSize() {
        return start > stop ? 0 : (long) ((double) (stop - start) / Math.log(stop + 2.0)) + 1;
    }

    @Override
    public int characteristics() {
        return ORDERED | SORTED | DISTINCT | NONNULL | IMMUTABLE;
    }

    /** Returns null, which stands for the natural order. */
    @Override
    public Comparator<? super Long> getComparator() {
        return null;
    }
}

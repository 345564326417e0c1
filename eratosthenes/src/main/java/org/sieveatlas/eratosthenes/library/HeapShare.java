package org.sieveatlas.eratosthenes.library;

import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.tuned.PrimeCursor;

/**
 * The memory that one call or stream may work in. Together they keep to half of the heap, and each takes at most half
 * of what the others leave of that, so there is always some for the next.
 *
 * <p>The heap's own figure of free memory counts garbage as used. So it can make a share smaller, but only an
 * allocation that fails can refuse one.
 *
 * <p>An abandoned iterator may not be collected for a long time. So a share that is short reclaims those of the
 * iterators that are between batches. One that is still in use starts again from where it was, and then keeps its share.
 */
public final class HeapShare implements AutoCloseable {
    static final long HEAP = Runtime.getRuntime().maxMemory();
    private static final int MIB = 1 << 20;

    /** Weak, because nobody closes a stream that is abandoned. It is also the lock for every share's fields. */
    private static final Set<HeapShare> IN_USE = Collections.newSetFromMap(new WeakHashMap<>());

    private static volatile boolean hasWholeHeap;

    @SuppressWarnings("UnusedVariable") // Written so that the JIT cannot drop an allocation.
    private static volatile Object sink;

    /** Lowered when an allocation fails, so that it is not tried again. */
    private long limit = HEAP;

    private long bytes;

    /** The only reference to an iterator's memory while it is between batches, and null at other times. */
    private final AtomicReference<PrimeCursor> idle = new AtomicReference<>();

    private volatile boolean isKept;

    /** Lets the calls divide the whole heap, for a program that holds nothing else. */
    public static void divideWholeHeap() {
        hasWholeHeap = true;
    }

    /** Changes this share to between the least and the wanted bytes, and returns them. A first share may be refused: 0. */
    public long take(long least, long wanted) {
        synchronized (IN_USE) {
            IN_USE.add(this);
            long affordable = affordable();
            if (affordable < wanted) {
                reclaimIdleShares();
                affordable = affordable();
            }
            long tried = Math.max(least, Math.min(Math.min(wanted, limit), affordable));
            while (tried > bytes && (limit < HEAP || !isPlentiful(tried)) && allocate(tried / Long.BYTES) == null) {
                tried = tried > least ? Math.max(least, tried / 2) : bytes;
                limit = tried;
            }
            bytes = tried;
            return bytes;
        }
    }

    private long affordable() {
        long others = -bytes;
        for (HeapShare share : IN_USE) {
            others += share.bytes;
        }
        // What this share had before is counted as used, but can be had again.
        return hasWholeHeap
                ? (HEAP - others) / 2
                : Math.min((HEAP / 2 - others) / 2, Math.max(bytes, (free() - others) / 2));
    }

    private static void reclaimIdleShares() {
        for (HeapShare share : IN_USE) {
            if (!share.isKept && share.idle.getAndSet(null) != null) {
                share.bytes = 0;
                share.keep(); // Or two iterators that are read in turn would undo each other's work for ever.
            }
        }
    }

    /** Holds the cursor that works in this share, until it is resumed or the share is reclaimed. */
    void suspend(PrimeCursor cursor) {
        idle.set(cursor);
    }

    /** Returns the suspended cursor, or null if there is none. */
    PrimeCursor resume() {
        return idle.getAndSet(null);
    }

    /** From now on, this share is not reclaimed. */
    void keep() {
        isKept = true;
    }

    @Override
    public void close() {
        synchronized (IN_USE) {
            bytes = 0;
            IN_USE.remove(this);
        }
    }

    /** Tells whether so much is free that these bytes need no trial. */
    public static boolean isPlentiful(long bytes) {
        return bytes <= free() / 8;
    }

    private static long free() {
        return HEAP - Runtime.getRuntime().totalMemory() + Runtime.getRuntime().freeMemory();
    }

    /** Returns a new array, or null unless it fits with a little to spare for the program's small objects. */
    public static long[] allocate(long length) {
        try {
            long[] array = length > HEAP / Long.BYTES ? null : new long[Math.toIntExact(length)];
            sink = new Object[] {array, new byte[MIB / 4]};
            return array;
        } catch (OutOfMemoryError full) {
            return null;
        } finally {
            sink = null;
        }
    }

    /** Returns the middle of a refusal: why an array of so many {@code long}s cannot be made. A way out follows it. */
    public static String whyNoArray(long length) {
        return length > Bounds.MAX_ARRAY_LIMIT
                ? "too many for an array: "
                : "so an array " + shortage(Long.BYTES * length) + ", or ";
    }

    /** Returns the end of a refusal. The heap that it names holds all of the present one, and these bytes as well. */
    public static String shortage(long needed) {
        // Runtime.maxMemory leaves out up to a ninth of the heap, and one array may be confined to two thirds of it.
        long mebibytes = HEAP / MIB * 9 / 8 + needed / MIB * 3 / 2;
        return "needs " + (needed / MIB + 1) + " MiB of memory, which the heap of " + HEAP / MIB
                + " MiB cannot supply: give Java -Xmx" + (mebibytes / 16 + 2) * 16 + "m";
    }
}

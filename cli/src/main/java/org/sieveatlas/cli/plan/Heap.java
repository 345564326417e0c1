package org.sieveatlas.cli.plan;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;

/** Decides whether a chosen sieve fits the heap, before it starts. The command holds nothing else there. */
public final class Heap {
    private static final long MIB = 1 << 20;

    /** For the program's small objects and the collector's working space. */
    private static final long RESERVED_BYTES = 8 * MIB;

    /** A further part in this many is lost where large arrays do not pack together. */
    private static final int SLACK = 16;

    private final long maxBytes;
    private long largestPool;

    private Heap(long maxBytes, long largestPool) {
        this.maxBytes = maxBytes;
        this.largestPool = largestPool;
    }

    public static Heap ofThisJvm() {
        return new Heap(Runtime.getRuntime().maxMemory(), 0);
    }

    /** Returns a heap of this size, all in one pool. */
    public static Heap of(long bytes) {
        return new Heap(bytes, bytes);
    }

    /** Tells whether a sieve of so many bytes fits. */
    public boolean fits(long bytes) {
        // The pools are slow to look up, and the largest is never under a third of the heap.
        return bytes <= usableIn(maxBytes / 3) || bytes <= usableBytes();
    }

    /** Returns the most that a sieve may hold. One array cannot span two generations, so only the largest counts. */
    public long usableBytes() {
        return Math.max(MIB, usableIn(largestPool()));
    }

    /** Returns the option that gives this collector a heap that so many bytes fit. */
    public String optionFor(long bytes) {
        double pool = ((double) bytes + RESERVED_BYTES) * SLACK / (SLACK - 1);
        // Runtime.maxMemory leaves out a survivor space, which may be a ninth of the heap.
        double heap = largestPool() >= maxBytes ? pool : pool / (double) largestPool() * (double) maxBytes * 9 / 8;
        long mebibytes = Math.round(16 * Math.ceil(heap / MIB / 16));
        return mebibytes < 2048 ? "-Xmx" + mebibytes + "m" : "-Xmx" + (mebibytes + 1023) / 1024 + "g";
    }

    private static long usableIn(long pool) {
        return pool - pool / SLACK - RESERVED_BYTES;
    }

    private long largestPool() {
        if (largestPool == 0) {
            largestPool = ManagementFactory.getMemoryPoolMXBeans().stream()
                    .filter(pool -> pool.getType() == MemoryType.HEAP)
                    .map(MemoryPoolMXBean::getUsage)
                    .mapToLong(usage -> usage.getMax())
                    .filter(max -> max > 0)
                    .max()
                    .orElse(maxBytes);
        }
        return largestPool;
    }
}

package org.sieveatlas.eratosthenes.tuned;

import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;
import org.sieveatlas.eratosthenes.tuned.planes.Wheel;
import org.sieveatlas.eratosthenes.tuned.threads.WorkerPool;

/** Upper bounds on the bytes that the tuned sieve holds at one time, whether it counts or lists. */
final class MemoryEstimate {
    /** A wheel with its patterns, kept once built. */
    private static final long WHEEL = 700 << 10;

    /** The table of small primes, and the few objects of a call. */
    private static final long TABLE = 16 << 10;

    /** The table of {@link Multiples}, and as much again while it is built. */
    private static final long GAPS = 64 << 10;

    /** A workspace's batches, its runs of pattern, its block to interleave and its small objects. */
    private static final long BUFFERS = 64 << 10;

    private final Tuning tuning;

    MemoryEstimate(Tuning tuning) {
        this.tuning = tuning;
    }

    /** Returns the bound for one call on this window. */
    long window(long start, long stop, int threads) {
        if (start > stop || stop <= SmallPrimes.LIMIT) {
            return TABLE;
        }
        long span = stop - start;
        int workspaces = WorkerPool.workspaces(SegmentScheduler.usefulThreads(start, stop, threads, tuning));
        long bytes = TABLE + WHEEL + GAPS + bitmaps(span, stop, workspaces);
        long longestPlane = span / Bitmap.MODULUS + 2;
        long deepest = Math.min(Tuning.ROOT_PER_PLANE * longestPlane, tuning.maxCountingRoot());
        if (longestPlane >= tuning.shortestPlane() && Bounds.floorSqrt(start) <= deepest) {
            bytes += counting(span, Math.min(Bounds.floorSqrt(stop), deepest), workspaces);
        }
        return bytes;
    }

    /** Counting plane by plane: the larger wheels, one set of planes, and a plane sieve in each workspace. */
    private long counting(long span, long root, int workspaces) {
        long wheels = 0;
        for (int modulus : Wheel.MODULI) {
            if (modulus != Bitmap.MODULUS && span / modulus + 1 >= tuning.shortestPlane()) {
                wheels += WHEEL;
            }
        }
        long plane = Math.min(span / Bitmap.MODULUS, tuning.maxPlane()) + 2;
        return wheels + sievingPrimes(root) + 3 * perPrime(root) + workspaces * planeSieve(plane, root);
    }

    /** Sieving in order: each workspace has a bitmap, a plane sieve, planes with their primes, and buckets. */
    private long bitmaps(long span, long stop, int workspaces) {
        long root = Bounds.floorSqrt(stop);
        long plane = Math.min(span, Segment.bitmapWidth(stop, tuning)) / Bitmap.MODULUS + Long.SIZE + 2;
        long planeDepth = Math.min(root, Math.max(plane / Tuning.LEAST_HITS, SmallPrimes.LIMIT));
        long each = BUFFERS + plane + planeSieve(plane, planeDepth) + 5 * perPrime(planeDepth);
        if (root > SmallPrimes.LIMIT) {
            long bits = Byte.SIZE * plane;
            long buckets = (bits >>> tuning.regionShift()) + 1;
            each += Integer.BYTES * buckets * (Buckets.stride(bits, tuning) + 1) + cursor(root);
        }
        return sievingPrimes(planeDepth) + workspaces * each;
    }

    /** The plane with its room to overshoot, and the next bits; twice, for the moment at which they grow. */
    private long planeSieve(long plane, long depth) {
        return 2 * ((plane + Math.min(depth, tuning.planes().mediumLimit())) / Byte.SIZE + perPrime(depth));
    }

    /** While the list grows there are three arrays: the old, the roomy and the trimmed. */
    private long sievingPrimes(long limit) {
        long target = limit + limit / 8;
        return limit <= SmallPrimes.LIMIT ? 0 : 3 * perPrime(target) + cursor(target);
    }

    private long cursor(long stop) {
        return bitmaps(stop, stop, 1);
    }

    /** One {@code int} for each prime up to the limit. */
    private static long perPrime(long limit) {
        return Integer.BYTES * Bounds.maxPrimeCount(limit);
    }
}

package org.sieveatlas.eratosthenes.library.factoring;

import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.library.HeapShare;
import org.sieveatlas.eratosthenes.tuned.Engine;
import org.sieveatlas.eratosthenes.tuned.threads.WorkerPool;

/**
 * How a window is cut up. None of it changes an answer, so tests shrink it until a small window crosses every border.
 *
 * @param threads how many threads share the segments
 * @param block the numbers in a block: a power of two, from 8 to {@link #LONGEST_BLOCK}
 * @param segment the most numbers in a segment. More of them share the cost of finding the large primes.
 * @param rootPerNumber a segment is sieved to its root if that is at most this many times its length. Otherwise
 *     Pollard's method is the quicker way to finish.
 */
record Cutting(int threads, int block, int segment, long rootPerNumber) {
    /** The square of a prime below this fits an {@code int}, with room for an index. */
    static final int LONGEST_BLOCK = 1 << 15;

    /** What a sieve keeps: so many bytes for each number of its block, and so many for each of its segment. */
    enum Use {
        VALUES(LONGEST_BLOCK, 32, Long.BYTES),
        FACTORS(1 << 13, 60, 0);

        final int block;
        final int blockBytes;
        final int segmentBytes;

        Use(int block, int blockBytes, int segmentBytes) {
            this.block = block;
            this.blockBytes = blockBytes;
            this.segmentBytes = segmentBytes;
        }
    }

    private static final long ROOT_PER_NUMBER = 1 << 12;

    /** Finding the primes up to the root takes about as long as sieving a quarter as many numbers. */
    private static final int ROOT_PER_SEGMENT = 4;

    /** A shorter segment is over before another thread has woken. */
    private static final int SHARED_SEGMENT = 1 << 17;

    private static final int LONGEST_SEGMENT = 1 << 24;

    // How far a segment is sieved if not to its root. Pollard's method needs the small primes gone.
    private static final long DEPTH_PER_NUMBER = 64;
    private static final long LEAST_DEPTH = 1 << 10;

    /** Returns the quickest cutting that fits in the share, which it takes. */
    static Cutting within(HeapShare share, long start, long stop, int threads, Use use) {
        long width = stop - start + 1;
        long root = Bounds.floorSqrt(stop);
        long wanted = threads > 1 || root > use.block ? Math.max(SHARED_SEGMENT, root / ROOT_PER_SEGMENT) : use.block;
        long segments = (width - 1) / Math.min(wanted, LONGEST_SEGMENT) + 1;
        int useful = (int) Math.min(Math.min(threads, WorkerPool.MAX_THREADS), segments);
        // Segments of equal length, so that the last is not too short to be worth sieving to its root.
        Cutting cutting = of(use, useful, (int) ((width - 1) / segments + 1));

        long least = of(use, 1, cutting.longestBlock()).bytes(use, stop);
        long bytes = share.take(least, cutting.bytes(use, stop));
        if (bytes == 0) {
            throw new IllegalArgumentException("factoring the numbers to " + stop + " " + HeapShare.shortage(least));
        }
        while (cutting.bytes(use, stop) > bytes) {
            // Far from 0, the time for each number grows as the segment shrinks, so threads are given up first.
            cutting = cutting.threads > 1
                    ? of(use, cutting.threads / 2, cutting.segment)
                    : of(use, 1, Math.max(use.block, cutting.segment / 2));
        }
        return cutting;
    }

    private static Cutting of(Use use, int threads, int segment) {
        return new Cutting(threads, use.block, segment, ROOT_PER_NUMBER);
    }

    private long bytes(Use use, long stop) {
        long depth = depth(stop, segment);
        long primes = depth > block ? Engine.bytesNeeded(0, depth, 1) : 0;
        long lists = (long) Long.BYTES * blocks() * largeFactorsPerBlock(stop);
        long sieve = (long) use.blockBytes * block + (long) use.segmentBytes * segment;
        return WorkerPool.workspaces(threads) * (primes + lists + sieve);
    }

    int longestBlock() {
        return Math.min(block, segment);
    }

    int blocks() {
        return (segment - 1) / block + 1;
    }

    /** Returns a little more than the usual number of large prime factors in a block, by Mertens's theorem. */
    int largeFactorsPerBlock(long stop) {
        double perNumber = Math.log(Math.log((double) Math.max(block, depth(stop, segment))) / Math.log(block));
        return (int) (1.1 * perNumber * longestBlock()) + 1;
    }

    /** Returns the bound on the sieving primes of a segment that has this last number and this length. */
    long depth(long last, int length) {
        long root = Bounds.floorSqrt(last);
        boolean toTheRoot = root <= rootPerNumber * length;
        return toTheRoot ? root : Math.min(root, LEAST_DEPTH + DEPTH_PER_NUMBER * length);
    }
}

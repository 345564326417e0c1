package org.sieveatlas.eratosthenes.tuned;

/**
 * Every constant that trades one cost against another in the tuned sieve. None of them changes an answer,
 * so tests shrink them until small windows cross every border.
 *
 * @param innerTile bits of a plane that the small primes cross at a time; at least 64. Beyond the first-level
 *     cache each crossing waits for memory; far below it, each prime is picked up too often.
 * @param outerTile the same for the medium primes and the second-level cache
 * @param smallLimit the largest small prime. A prime that meets an inner tile only once or twice costs more to pick
 *     up than the nearer cache saves.
 * @param mediumLimit the largest medium prime, by the same argument for an outer tile
 * @param maxPlane the most bits in a plane. A longer one spreads the cost of placing each prime over more crossings,
 *     until it outgrows the last cache. A {@link Bitmap} has this many bytes at most, and cannot index more than 2^25.
 * @param maxCountingRoot the largest root for which a count keeps all its sieving primes, at 20 bytes each or more
 * @param regionShift a bucket serves 2 to this power bits of a bitmap, about the size of the second-level cache
 * @param bucketSize crossings that wait in a bucket. More of them share each fetch of a region, and take more memory.
 * @param testRatio how many times its width a segment's root must be before it pays to test the survivors of a
 *     shallow sieve, in place of finding every prime up to the root
 * @param share the least numbers worth handing to a thread
 */
record Tuning(
        int innerTile,
        int outerTile,
        int smallLimit,
        int mediumLimit,
        int maxPlane,
        int maxCountingRoot,
        int regionShift,
        int bucketSize,
        int testRatio,
        int share) {

    /** For 32 KiB of first-level and at least 256 KiB of second-level cache. */
    static final Tuning DEFAULT =
            new Tuning(1 << 18, 1 << 21, 1 << 14, 1 << 20, 1 << 25, 1 << 25, 21, 1 << 15, 64, 1 << 22);

    /** The largest prime that is laid down from a pattern. A pattern costs the same however few bits it sets. */
    static final int PATTERN_LIMIT = 256;

    /** Primes share a pattern while their product is at most this: fewer passes, but more cache. */
    static final int PATTERN_PERIOD = 1 << 15;

    /** The 16-bit words of a pattern laid down at a time: long enough for the vector loop, short enough to be cached. */
    static final int PATTERN_RUN = 1 << 11;

    /** Primes passed from stage to stage at a time: enough to hide the call, few enough for the first-level cache. */
    static final int BATCH = 1 << 9;

    /** Primes that share each of the {@link Passes}. More of them reuse more lines of the plane, and take more cache. */
    static final int PASS = 1 << 12;

    /** A bitmap's planes are this many times its root, so that even its largest sieving prime meets each a few times. */
    static final int PLANE_PER_ROOT = 4;

    /** A count takes the largest wheel that leaves its planes at least the root over this. */
    static final int ROOT_PER_PLANE = 2;

    /** The width of a cursor's first segment. Wider is quicker in the long run, and slower to give the first prime. */
    static final int FIRST_WIDTH = 1 << 10;

    /** Each of a cursor's segments is this much wider than the last, which bounds the work that goes unused. */
    static final int WIDENING = 8;

    /** A prime that meets a bitmap's plane fewer times than this is cheaper to send through the buckets. */
    static final int LEAST_HITS = 2;

    /** More threads than this only take memory. */
    static final int MAX_THREADS = 256;

    /** Returns the fewest bits in a plane worth counting alone; below that, starting it costs more than a wheel saves. */
    int shortestPlane() {
        return innerTile / 8;
    }
}

package org.sieveatlas.eratosthenes.tuned.planes;

/**
 * The constants that trade one cost against another within a plane. None of them changes an answer.
 *
 * @param innerTile bits of a plane that the small primes cross at a time; at least 64. Beyond the first-level
 *     cache each crossing waits for memory; far below it, each prime is picked up too often.
 * @param outerTile the same for the medium primes and the second-level cache
 * @param smallLimit the largest small prime. A prime that meets an inner tile only once or twice costs more to pick
 *     up than the nearer cache saves.
 * @param mediumLimit the largest medium prime, by the same argument for an outer tile
 */
public record PlaneTuning(int innerTile, int outerTile, int smallLimit, int mediumLimit) {
    /** For 32 KiB of first-level and at least 256 KiB of second-level cache. */
    public static final PlaneTuning DEFAULT = new PlaneTuning(
            /* innerTile= */ 1 << 18, /* outerTile= */ 1 << 21, /* smallLimit= */ 1 << 14, /* mediumLimit= */ 1 << 20);

    /** The largest prime that is laid down from a pattern. A pattern costs the same however few bits it sets. */
    public static final int PATTERN_LIMIT = 256;

    /** Primes share a pattern while their product is at most this: fewer passes, but more cache. */
    static final int PATTERN_PERIOD = 1 << 15;

    /** The 16-bit words of a pattern laid down at a time: long enough for the vector loop, short enough to be cached. */
    static final int PATTERN_RUN = 1 << 11;

    /** Primes that share each of the {@link Passes}. More of them reuse more lines of the plane, and take more cache. */
    static final int PASS = 1 << 12;
}

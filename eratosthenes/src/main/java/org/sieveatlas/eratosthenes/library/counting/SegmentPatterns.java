package org.sieveatlas.eratosthenes.library.counting;

import java.util.Arrays;
import org.sieveatlas.api.Bounds;

/** For each of the smallest sieving primes, the words that clear its multiples. They repeat after p words. */
final class SegmentPatterns {
    /** A pattern is repeated up to at least this many words, so that the loop over it is seldom restarted. */
    private static final int LEAST_WORDS = 256;

    static final SegmentPatterns NONE = new SegmentPatterns(new int[0], 0);

    private final long[][] patterns;

    /** Makes patterns for the sieving primes among the first {@code count} primes. */
    SegmentPatterns(int[] primes, int count) {
        patterns = new long[Math.max(count, Wheel30.PRIMES)][];
        for (int k = Wheel30.PRIMES; k < count; k++) {
            int p = primes[k];
            long[] pattern = new long[(LEAST_WORDS / p + 1) * p];
            Arrays.fill(pattern, 0, p, -1L);
            for (int c = 0; c < Long.SIZE; c++) {
                int bit = Wheel30.bit(p * Wheel30.number(c));
                pattern[bit >>> 6] &= ~(1L << bit);
            }
            for (int done = p; done < pattern.length; done += p) {
                System.arraycopy(pattern, 0, pattern, done, p);
            }
            patterns[k] = pattern;
        }
    }

    static long bytes(int limit) {
        return Long.BYTES * (LEAST_WORDS + limit + 4L) * Bounds.maxPrimeCount(limit);
    }

    /** Returns the index of the first prime that has no pattern. */
    int end() {
        return patterns.length;
    }

    long[] of(int k) {
        return patterns[k];
    }
}

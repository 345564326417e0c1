package org.sieveatlas.eratosthenes.library.counting;

import java.util.Arrays;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/** The primes up to a limit, as a list and as a table of pi. It never changes, so threads share it. */
public final class PrimeTable {
    private static final int SEGMENT_WORDS = 4096;

    /** The primes from 2, in order. The list may go a little past the limit. */
    public final int[] primes;

    private final Counts counts;

    public PrimeTable(int limit) {
        counts = sieve(limit);
        primes = Arrays.copyOf(Wheel30.LEFT_OUT, Wheel30.PRIMES + counts.total());
        for (int w = 0, k = Wheel30.PRIMES; w < counts.words.length; w++) {
            k = list(w, k);
        }
    }

    /** Returns the primes from 7 to the end of the word that holds the limit. */
    static Counts sieve(int limit) {
        int words = limit / Wheel30.PER_WORD + 1;
        int[] sieving = SmallPrimes.upTo((int) Bounds.floorSqrt((long) words * Wheel30.PER_WORD));
        SegmentSieve sieve = new SegmentSieve(sieving, SegmentPatterns.NONE, Math.min(words, SEGMENT_WORDS));
        Counts counts = new Counts(words);
        for (int from = 0; from < words; from += SEGMENT_WORDS) {
            Interruption.check();
            int to = Math.min(from + SEGMENT_WORDS, words);
            sieve.start((long) from * Wheel30.PER_WORD, (long) to * Wheel30.PER_WORD);
            sieve.finish();
            System.arraycopy(sieve.counts().words, 0, counts.words, from, to - from);
        }
        counts.recount(words);
        return counts;
    }

    public static long bytes(int limit) {
        long sieve = SegmentSieve.bytes(SEGMENT_WORDS, Bounds.floorSqrt(limit));
        return sieve + limit / 20 + Integer.BYTES * Bounds.maxPrimeCount(limit);
    }

    private int list(int w, int k) {
        for (long rest = counts.words[w]; rest != 0; rest &= rest - 1) {
            primes[k++] = Wheel30.number(Long.SIZE * w + Long.numberOfTrailingZeros(rest));
        }
        return k;
    }

    /** Returns the number of primes up to {@code v}, for v up to the limit. It is also the index of the next prime. */
    public int pi(long v) {
        return pi(counts, v);
    }

    static int pi(Counts sieved, long v) {
        if (v < 5) {
            return v < 2 ? 0 : v < 3 ? 1 : 2;
        }
        return Wheel30.PRIMES + sieved.upTo((int) v);
    }
}

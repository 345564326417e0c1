package org.sieveatlas.eratosthenes.tuned;

import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;

/**
 * The large sieving primes of a wide window, found once and kept at a byte each, so that its segments need not find
 * them again. It never changes, so threads share it.
 */
final class KeptPrimes {
    /** Keeps nothing: each segment finds its own primes. */
    static final KeptPrimes NONE = new KeptPrimes(1, 0, Tuning.DEFAULT);

    /** The primes in [first, last] are kept. */
    private final long first;

    private final long last;

    /** Half the distance to each prime from the one before, unsigned. No gap below 2^32 is above 336. */
    private final byte[] halfGaps;

    /** The odd number from which the first gap is measured. */
    private final long origin;

    private int size;

    private KeptPrimes(long first, long last, Tuning tuning) {
        this.first = first;
        this.last = last;
        origin = (first - 2) | 1;
        halfGaps = new byte[(int) Bounds.maxPrimeCount(last)];
        PrimeCursor cursor = new PrimeCursor(first, last, tuning);
        long[] batch = new long[Tuning.BATCH];
        long previous = origin;
        for (int n = cursor.fill(batch); n > 0; n = cursor.fill(batch)) {
            previous = append(batch, n, previous);
        }
    }

    /** Keeps the primes that the buckets of this window need, if that helps and the call stays within its bytes. */
    static KeptPrimes forWindow(long start, long stop, int threads, long maxBytes, Tuning tuning) {
        long last = lastWorthKeeping(start, stop, threads, tuning);
        if (last == 0
                || new MemoryEstimate(tuning).window(start, stop, threads) + Bounds.maxPrimeCount(last) > maxBytes) {
            return NONE;
        }
        return new KeptPrimes(firstSegment(start, stop, tuning).planeDepth(tuning) + 1L, last, tuning);
    }

    /** Returns the memory that the primes of this window would take. */
    static long bytes(long start, long stop, int threads, Tuning tuning) {
        return Bounds.maxPrimeCount(lastWorthKeeping(start, stop, threads, tuning));
    }

    /** Returns 0 unless the window has several segments, and they need buckets. */
    private static long lastWorthKeeping(long start, long stop, int threads, Tuning tuning) {
        if (start <= SmallPrimes.LIMIT || (stop - start) / Segment.bitmapWidth(start, tuning) < 2L * threads) {
            return 0;
        }
        Segment segment = firstSegment(start, stop, tuning);
        long root = segment.root();
        // A much wider window may well be abandoned before it needs more, so its later segments find the rest.
        return segment.planeDepth(tuning) < root && segment.depth(tuning) == root
                ? Math.min(Bounds.floorSqrt(stop), root + root / 64)
                : 0;
    }

    private static Segment firstSegment(long start, long stop, Tuning tuning) {
        return Segment.of(start, stop, Segment.bitmapWidth(start, tuning));
    }

    private long append(long[] batch, int n, long previous) {
        for (int i = 0; i < n; i++) {
            halfGaps[size + i] = (byte) ((batch[i] - previous) >>> 1);
            previous = batch[i];
        }
        size += n;
        return previous;
    }

    /** Gives the primes in [from, to]. If they are kept, other kept primes come too, and crossing by those is harmless. */
    PrimeSource between(long from, long to, Tuning tuning) {
        return from >= first && to <= last ? new Reader(to) : new PrimeCursor(from, to, tuning);
    }

    private final class Reader implements PrimeSource {
        private final long to;
        private long prime = origin;
        private int position;

        Reader(long to) {
            this.to = to;
        }

        @Override
        public int fill(long[] buffer) {
            int n = prime > to ? 0 : Math.min(buffer.length, size - position);
            long p = prime;
            for (int i = 0; i < n; i++) {
                p += 2L * (halfGaps[position + i] & 0xff);
                buffer[i] = p;
            }
            prime = p;
            position += n;
            return n;
        }
    }
}

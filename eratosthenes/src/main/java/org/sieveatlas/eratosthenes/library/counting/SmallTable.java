package org.sieveatlas.eratosthenes.library.counting;

import org.sieveatlas.eratosthenes.library.HeapShare;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * The primes up to a few million, as bits with running totals, so that a small question is one look-up. The one table
 * is sieved to a power of two when a call first needs that much, and never takes more than 205 KiB.
 */
public final class SmallTable {
    public static final int LIMIT = 1 << 22;

    /** Null at first. Threads may make it at the same time, and any of their tables will do. */
    private static volatile SmallTable latest;

    private final int limit;
    private final Counts counts;

    private SmallTable(int limit) {
        this.limit = limit;
        counts = PrimeTable.sieve(limit);
    }

    /** Returns a table that reaches the stop, or null if that is above the limit or memory is short. */
    public static SmallTable reaching(long stop) {
        if (stop > LIMIT) {
            return null;
        }
        Interruption.check();
        SmallTable table = latest;
        if (table == null || table.limit < stop) {
            int limit = Math.min(LIMIT, 2 * Integer.highestOneBit((int) stop | 1));
            if (!HeapShare.isPlentiful(PrimeTable.bytes(limit))) {
                return null;
            }
            table = new SmallTable(limit);
            latest = table;
        }
        return table;
    }

    public int count(long start, long stop) {
        return start > stop ? 0 : PrimeTable.pi(counts, stop) - PrimeTable.pi(counts, start - 1);
    }

    /** Returns prime number n, which must be in the table. */
    public long nth(int n) {
        if (n <= Wheel30.PRIMES) {
            return Wheel30.LEFT_OUT[n - 1];
        }
        int w = counts.wordOf(n - Wheel30.PRIMES);
        long bits = counts.words[w];
        for (int passed = Wheel30.PRIMES + counts.before(w) + 1; passed < n; passed++) {
            bits &= bits - 1;
        }
        return Wheel30.number(Long.SIZE * w + Long.numberOfTrailingZeros(bits));
    }

    /** Puts so many primes from {@code start} on at the front of the array. The table must have enough. */
    public void fill(long[] primes, int count, long start) {
        int n = 0;
        for (long p : Wheel30.LEFT_OUT) {
            if (p >= start && n < count) {
                primes[n++] = p;
            }
        }
        int bit = n < count ? (int) Wheel30.phi(Math.max(0, start - 1)) : 0;
        long wanted = -1L << bit;
        for (int w = bit >>> 6; n < count; w++) {
            long first = (long) Wheel30.PER_WORD * w;
            long rest = counts.words[w] & wanted;
            for (int end = Math.min(count, n + Long.bitCount(rest)); n < end; n++) {
                primes[n] = first + Wheel30.offset(Long.numberOfTrailingZeros(rest));
                rest &= rest - 1;
            }
            wanted = -1;
        }
    }
}

package org.sieveatlas.eratosthenes.tuned;

import java.util.Arrays;
import org.sieveatlas.api.Bounds;

/** The primes from 2 upwards, found as they are needed. One thread asks; any may read the arrays that it is given. */
final class SievingPrimes {
    /** The primes up to here come from a table. That ends the recursion by which the sieve finds its own primes. */
    static final int TABLE_LIMIT = 1 << 10;

    static final int[] TABLE = table();

    private final Tuning tuning;

    /** Exactly the primes up to {@code known}. */
    private int[] primes = TABLE;

    private int known = TABLE_LIMIT;

    SievingPrimes(Tuning tuning) {
        this.tuning = tuning;
    }

    /** Returns the primes up to {@code limit} and perhaps an eighth further, in an array that never changes. */
    int[] upTo(int limit) {
        if (limit > known) {
            int target = Math.max(limit, known + known / 8);
            int[] grown = Arrays.copyOf(primes, (int) Bounds.maxPrimeCount(target));
            int count = primes.length;
            PrimeCursor cursor = new PrimeCursor(known + 1, target, tuning);
            long[] batch = new long[Tuning.BATCH];
            for (int n = cursor.fill(batch); n > 0; n = cursor.fill(batch)) {
                count = append(batch, n, grown, count);
            }
            primes = Arrays.copyOf(grown, count);
            known = target;
        }
        return primes;
    }

    private static int append(long[] batch, int n, int[] primes, int count) {
        for (int i = 0; i < n; i++) {
            primes[count + i] = (int) batch[i];
        }
        return count + n;
    }

    /** Returns how many of these primes, which are in increasing order, are at most {@code limit}. */
    static int rank(int[] primes, long limit) {
        return rank(primes, 0, primes.length, (int) Math.min(limit, Integer.MAX_VALUE));
    }

    /** Returns the index of the first prime in [from, to) that is above {@code limit}, or {@code to} if none is. */
    static int rank(int[] primes, int from, int to, int limit) {
        int found = Arrays.binarySearch(primes, from, to, limit);
        return found >= 0 ? found + 1 : -found - 1;
    }

    private static int[] table() {
        boolean[] crossed = new boolean[TABLE_LIMIT + 1];
        int[] primes = new int[TABLE_LIMIT];
        int count = 0;
        for (int p = 2; p <= TABLE_LIMIT; p++) {
            if (!crossed[p]) {
                primes[count++] = p;
                for (int x = p * p; x <= TABLE_LIMIT; x += p) {
                    crossed[x] = true;
                }
            }
        }
        return Arrays.copyOf(primes, count);
    }
}

package org.sieveatlas.eratosthenes.tuned;

import java.util.Arrays;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;

/** The primes from 2 upwards, found as they are needed. One thread asks; any may read the arrays that it is given. */
final class SievingPrimes {
    private final Tuning tuning;

    /** Exactly the primes up to {@code known}. */
    private int[] primes = SmallPrimes.TABLE;

    private int known = SmallPrimes.LIMIT;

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
}

package org.sieveatlas.eratosthenes;

import java.util.BitSet;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Oracle;

/**
 * Checks at each round p that, of the numbers in a stretch, just the composites with a prime factor below p are
 * crossed. The multiples of a skipped prime are left out.
 */
final class RoundInvariant implements Probe {
    private final BitSet crossed = new BitSet();
    private final BitSet skipped = new BitSet();
    private final long low;
    private final long high;

    RoundInvariant(long low, long high) {
        this.low = low;
        this.high = high;
    }

    /** Checks every round of the runs to each n up to {@code last}. */
    static void checkUpTo(int last, Sieve sieve) {
        for (int n = 2; n <= last; n++) {
            RoundInvariant invariant = new RoundInvariant(2, n);
            sieve.trace(n, invariant);
            invariant.finish();
        }
    }

    @Override
    public void skip(long p) {
        for (long x = low; x <= high; x++) {
            if (x % p == 0) {
                skipped.set((int) (x - low));
            }
        }
    }

    @Override
    public void round(long p) {
        check(p, "before round " + p);
    }

    @Override
    public void cross(long x, long p) {
        if (x < low || x > high) {
            throw new AssertionError(x + " is crossed, but is outside [" + low + ", " + high + "]");
        }
        crossed.set((int) (x - low));
    }

    /** Checks that the rounds have left just the primes. */
    void finish() {
        check(Long.MAX_VALUE, "after the last round");
    }

    private void check(long p, String when) {
        for (int i = 0; i <= high - low; i++) {
            long x = low + i;
            boolean due = !skipped.get(i) && Oracle.leastPrimeFactor(x) < Math.min(p, x);
            if (crossed.get(i) != due) {
                throw new AssertionError("in [" + low + ", " + high + "], " + when + ", " + x
                        + (due ? " is not crossed" : " is crossed"));
            }
        }
    }
}

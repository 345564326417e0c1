package org.sieveatlas.testkit.checks;

import java.util.Arrays;
import org.sieveatlas.api.Sieve;

/** Checks of the primes up to n. */
public final class PrimeChecks {
    private PrimeChecks() {}

    static void agreesWithOracle(Sieve sieve, long n) {
        ExpectedPrimes expected = new ExpectedPrimes(0, n);
        sieve.forEachPrime(n, expected);
        expectCount("count(" + n + ")", sieve.count(n), expected.finish());
    }

    /** Uses no oracle: going from n - 1 to n may add n, and may change nothing else. */
    static void extendsPrevious(Sieve sieve, long n) {
        long[] before = n == 0 ? new long[0] : sieve.primes(n - 1);
        long[] after = sieve.primes(n);
        int kept = after.length > 0 && after[after.length - 1] == n ? after.length - 1 : after.length;
        int at = Arrays.mismatch(before, 0, before.length, after, 0, kept);
        if (at >= 0) {
            long changed =
                    Math.min(at < before.length ? before[at] : Long.MAX_VALUE, at < kept ? after[at] : Long.MAX_VALUE);
            throw new AssertionError("the verdict on " + changed + " differs from the one at n = " + (n - 1));
        }
    }

    public static void expectCount(String call, long actual, long expected) {
        if (actual != expected) {
            throw new AssertionError(call + " is " + actual + ", but should be " + expected);
        }
    }
}

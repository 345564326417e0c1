package org.sieveatlas.testkit.checks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.sieveatlas.api.WindowSieve;
import org.sieveatlas.testkit.Oracle;

/** Takes a sieve's output for a window and fails at the first number that departs from the oracle. */
public final class ExpectedPrimes implements LongConsumer {
    private final long start;
    private final long stop;
    private long settled;
    private long count;

    public ExpectedPrimes(long start, long stop) {
        this.start = start;
        this.stop = stop;
        this.settled = start - 1;
    }

    /** Checks the primes that a sieve finds in a window, and their count, and returns that. */
    public static long inWindow(WindowSieve sieve, long start, long stop) {
        ExpectedPrimes expected = new ExpectedPrimes(start, stop);
        sieve.forEachPrime(start, stop, expected);
        assertEquals(expected.finish(), sieve.count(start, stop), "count(" + start + ", " + stop + ")");
        return expected.count;
    }

    /** Says where two unequal lists part: {@code loses 13} or {@code reports 4}. */
    public static String difference(long[] right, long[] found) {
        int at = Arrays.mismatch(right, found);
        boolean lost = at < right.length && (at == found.length || right[at] < found[at]);
        return lost ? "loses " + right[at] : "reports " + found[at];
    }

    @Override
    public void accept(long x) {
        if (!Oracle.isPrime(x)) {
            throw fault(x + " is reported, but is not prime");
        }
        if (x < start || x > stop) {
            throw fault(x + " is reported, but is out of range");
        }
        if (x <= settled) {
            throw fault(x + " is reported after " + settled);
        }
        expectNoPrimeThrough(x - 1);
        settled = x;
        count++;
    }

    /** Checks that nothing is missing at the end, and returns the number of primes. */
    public long finish() {
        expectNoPrimeThrough(stop);
        return count;
    }

    private void expectNoPrimeThrough(long last) {
        while (settled < last) {
            if (Oracle.isPrime(++settled)) {
                throw fault("the prime " + settled + " is missing");
            }
        }
    }

    private AssertionError fault(String what) {
        return new AssertionError(start == 0 ? what : what + " in the window [" + start + ", " + stop + "]");
    }
}

package org.sieveatlas.testkit.checks;

import java.util.function.LongConsumer;
import org.sieveatlas.testkit.Oracle;

/** Takes a sieve's output for a window and fails at the first number that departs from the oracle. */
final class ExpectedPrimes implements LongConsumer {
    private final long start;
    private final long stop;
    private long settled;
    private long count;

    ExpectedPrimes(long start, long stop) {
        this.start = start;
        this.stop = stop;
        this.settled = start - 1;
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
    long finish() {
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

package org.sieveatlas.eratosthenes.library.counting;

import org.sieveatlas.testkit.Oracle;

/** Values of pi from outside the code under test. */
final class KnownCounts {
    private KnownCounts() {}

    /** Returns pi(x) for every x up to the limit. */
    static int[] upTo(int limit) {
        int[] pi = new int[limit + 1];
        for (int x = 2; x <= limit; x++) {
            pi[x] = pi[x - 1] + (Oracle.isPrime(x) ? 1 : 0);
        }
        return pi;
    }
}

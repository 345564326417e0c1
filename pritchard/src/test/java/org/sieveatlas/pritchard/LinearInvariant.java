package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.sieveatlas.testkit.Oracle;

/** Before round f, the table holds the primes below f and the composites whose cofactor is below f, and no more. */
class LinearInvariant extends Invariant {
    private long nextRound = 2;

    LinearInvariant(int n) {
        super(n);
    }

    @Override
    public void round(long f) {
        assertEquals(nextRound++, f, "the round");
        checkBefore(f);
    }

    @Override
    void finish() {
        assertEquals(Math.max(2, n + 1), nextRound, "the round after the last");
        checkBefore(nextRound);
    }

    private void checkBefore(long f) {
        expectCrossed(x -> Numbers.cofactor(x) < f);
        for (long x = 2; x <= n; x++) {
            expectEntry(x, (Oracle.isPrime(x) ? x : Numbers.cofactor(x)) < f);
        }
    }

    void expectEntry(long x, boolean known) {
        expectCell("lp", x, known ? Numbers.lp(x) : 0);
    }
}

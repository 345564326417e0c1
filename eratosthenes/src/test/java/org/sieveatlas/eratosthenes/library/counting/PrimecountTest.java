package org.sieveatlas.eratosthenes.library.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.eratosthenes.Peer;

/** Compares counts too large to sieve with the real primecount. Without it they are skipped, except in CI. */
class PrimecountTest {
    private static long primecount(long x) throws InterruptedException {
        return Long.parseLong(Peer.answer("primecount", Long.toString(x), "--threads=1"));
    }

    @ParameterizedTest
    @ValueSource(ints = {31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44})
    void agreesAtRandomX(int bits) throws InterruptedException {
        SplittableRandom random = new SplittableRandom(bits);
        long x = random.nextLong(1L << bits, 2L << bits);
        TunedCounter counter = new TunedCounter(random.nextInt(1, 9), Long.MAX_VALUE);
        assertEquals(primecount(x), counter.count(x, fraction -> {}), "at " + x);
    }

    @Tag("ci")
    @ParameterizedTest
    @ValueSource(ints = {46, 48, 50})
    void agreesAtLargeRandomX(int bits) throws InterruptedException {
        agreesAtRandomX(bits);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {52, 54, 56, 58})
    void agreesAtHugeRandomX(int bits) throws InterruptedException {
        agreesAtRandomX(bits);
    }
}

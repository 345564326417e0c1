package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.Oracle;
import org.sieveatlas.testkit.SieveContract;

class BengellounTest implements SieveContract {
    @Override
    public Sieve sieve() {
        return new Bengelloun();
    }

    /** An even composite is crossed on arrival; an odd one, q * f, at f times the prime before q. */
    private static long stepThatCrosses(long x) {
        return x % 2 == 0 ? x : Numbers.primeBefore(Numbers.lp(x)) * Numbers.cofactor(x);
    }

    @Test
    void crossesEachCompositeAtItsOwnStep() {
        Comparator<Long> byStep =
                Comparator.comparing(BengellounTest::stepThatCrosses).thenComparing(x -> x);
        assertEquals(
                "4 6 9 8 10 15 12 14 21 25 16 18 27 20 22 24 26 28 30",
                Crossings.of(sieve(), 30).order());
        assertEquals(
                Numbers.inOrder(Numbers.composites(5_000, x -> true), byStep),
                Crossings.of(sieve(), 5_000).order());
    }

    @Test
    void keepsItsInvariant() {
        Invariant.assertHolds(sieve(), IntStream.rangeClosed(0, 130), BengellounTest::invariant);
    }

    @Test
    void theInvariantNoticesALostStep() {
        Invariant.assertNoticesLoss(sieve(), 30, BengellounTest::invariant, "round", "cross", "cell");
    }

    @Test
    void theIteratorStopsAtEachPrimeAndWritesAtMostFiveThirdsAhead() {
        long[] step = {0};
        PrimitiveIterator.OfLong primes = new Bengelloun().iterator(new Probe() {
            @Override
            public void round(long m) {
                step[0] = m;
            }

            @Override
            public void cross(long x, long p) {
                assertEquals(stepThatCrosses(x), step[0], "the step that crosses " + x);
                assertTrue(3 * x <= 5 * step[0], x + " is too far ahead");
            }
        });
        for (long p : Oracle.primes(2, 20_000)) {
            assertEquals(p, primes.nextLong());
            assertEquals(p, step[0], "the last number examined");
        }
    }

    @Test
    void anIteratorPastItsLimitSaysSo() {
        PrimitiveIterator.OfLong primes = new Bengelloun.Pass(4, Probe.NONE);
        assertEquals(2, primes.nextLong());
        assertEquals(3, primes.nextLong());
        assertFalse(primes.hasNext());
        assertEquals(
                "there are no more primes up to the limit, 4",
                assertThrows(NoSuchElementException.class, primes::nextLong).getMessage());
    }

    private static Invariant invariant(int n) {
        return new WriterInvariant(n, "lp", Numbers::lp, BengellounTest::stepThatCrosses);
    }
}

package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.SieveContract;

class NaiveEratosthenesTest implements SieveContract {
    @Override
    public Sieve sieve() {
        return new NaiveEratosthenes();
    }

    @Test
    void crossesInItsOwnOrder() {
        assertEquals(
                "4 6 8 10 12 14 16 18 20 22 24 26 28 30 6 9 12 15 18 21 24 27 30 8 12 16 20 24 28 10 15 20 25 30",
                Crossings.of(sieve(), 30).order());
    }

    @Test
    void reportsEachStep() {
        assertEquals("2: 4/2 6/2 8/2 3: 6/3 9/3 (2) (3) (5) (7)", Steps.of(sieve(), 9));
    }

    @Test
    void crossesByEveryNumberToTheRoot() {
        long crossings = LongStream.rangeClosed(2, 100).map(i -> 10_000 / i - 1).sum();
        assertEquals(crossings, Crossings.of(sieve(), 10_000).count());
    }

    @Test
    void keepsItsInvariant() {
        RoundInvariant.checkUpTo(200, sieve());
    }
}

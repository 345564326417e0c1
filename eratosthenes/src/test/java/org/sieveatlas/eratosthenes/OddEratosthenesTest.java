package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.SieveContract;

class OddEratosthenesTest implements SieveContract {
    @Override
    public Sieve sieve() {
        return new OddEratosthenes();
    }

    @Test
    void crossesInItsOwnOrder() {
        assertEquals("9 15 21 27 25", Crossings.of(sieve(), 30).order());
    }

    @Test
    void reportsEachStep() {
        assertEquals("skip 2 (2) 3: 9/3 15/3 (3) (5) (7) (11) (13)", Steps.of(sieve(), 15));
    }

    @ParameterizedTest
    @CsvSource({"100, 28", "1000, 457", "10000, 5995", "100000, 71556", "1000000, 811068"})
    void makesTheKnownNumberOfCrossings(long n, long crossings) {
        assertEquals(crossings, Crossings.of(sieve(), n).count());
    }

    @Test
    void keepsItsInvariant() {
        RoundInvariant.checkUpTo(300, sieve());
    }
}

package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.Oracle;
import org.sieveatlas.testkit.SieveContract;

class TextbookEratosthenesTest implements SieveContract {
    @Override
    public Sieve sieve() {
        return new TextbookEratosthenes();
    }

    @Test
    void crossesInItsOwnOrder() {
        assertEquals(
                "4 6 8 10 12 14 16 18 20 22 24 26 28 30 6 9 12 15 18 21 24 27 30 10 15 20 25 30 14 21 28 22 26",
                Crossings.of(sieve(), 30).order());
    }

    @Test
    void reportsEachStep() {
        assertEquals("2: (2) 4/2 6/2 3: (3) 6/3 5: (5) 7: (7)", Steps.of(sieve(), 7));
    }

    @Test
    void crossesEachCompositeOnceForEachOfItsPrimes() {
        long n = 10_000;
        long crossings = Arrays.stream(Oracle.primes(0, n)).map(p -> n / p - 1).sum();
        assertEquals(crossings, Crossings.of(sieve(), n).count());
    }

    @Test
    void keepsItsInvariant() {
        RoundInvariant.checkUpTo(200, sieve());
    }
}

package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.SieveContract;

class ByteEratosthenesTest implements SieveContract {
    @Override
    public Sieve sieve() {
        return new ByteEratosthenes();
    }

    @Test
    void crossesInItsOwnOrder() {
        assertEquals("9 15 21 27 15 25 21", Crossings.of(sieve(), 30).order());
    }

    @Test
    void reportsEachStep() {
        assertEquals("skip 2 (2) 3: (3) 9/3 15/3 5: (5) 15/5 7: (7) 11: (11) 13: (13)", Steps.of(sieve(), 15));
    }

    @Test
    void repeatsTheMagazinesRun() {
        long lastFlag = 2 * 8190 + 3;
        assertEquals(14_999, Crossings.of(sieve(), lastFlag).count());
        assertEquals(
                1899,
                Arrays.stream(sieve().primes(lastFlag)).filter(p -> p != 2).count());
        assertEquals(1900, sieve().count(lastFlag));
    }

    @Test
    void keepsItsInvariant() {
        RoundInvariant.checkUpTo(200, sieve());
    }
}

package org.sieveatlas.eratosthenes.library.counting;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.testkit.Oracle;

class ReadableCountersTest {
    private static final int[] PRIMES = {2, 3, 5, 7, 11, 13};

    private static boolean hasNoFactorAmong(int a, long x) {
        return Arrays.stream(PRIMES, 0, a).allMatch(p -> x % p != 0);
    }

    @Test
    void bothAreRightAtEverySmallN() {
        int[] pi = KnownCounts.upTo(5000);
        for (int n = 0; n < pi.length; n++) {
            assertEquals(pi[n], Legendre.count(n), "at " + n);
            assertEquals(pi[n], CountTable.count(n), "at " + n);
        }
    }

    @Test
    void bothGiveKnownCounts() {
        assertEquals(664_579, Legendre.count(10_000_000));
        assertEquals(455_052_511, CountTable.count(10_000_000_000L));
    }

    @Test
    void phiCountsWhatItsDefinitionSays() {
        for (int a = 0; a <= PRIMES.length; a++) {
            long expected = 0;
            for (int x = 1; x <= 1000; x++) {
                expected += hasNoFactorAmong(a, x) ? 1 : 0;
                assertEquals(expected, Legendre.phi(x, a, PRIMES));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 99, 100, 109, 110, 288})
    void afterEachRoundTheTableCountsTheSurvivorsOfTheSieve(int n) {
        CountTable table = new CountTable(n);
        assertArrayEquals(
                LongStream.rangeClosed(1, n).map(k -> n / k).distinct().toArray(), table.values());
        for (int a = 0; a < PRIMES.length && PRIMES[a] * PRIMES[a] <= n; a++) {
            table.round(PRIMES[a]);
            int rounds = a + 1;
            for (long v : table.values()) {
                long expected = LongStream.rangeClosed(2, v)
                        .filter(x -> Oracle.isPrime(x) || hasNoFactorAmong(rounds, x))
                        .count();
                assertEquals(expected, table.survivors(v), "S(" + v + ") after " + PRIMES[a]);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {-1, Long.MAX_VALUE})
    void bothRefuseWhatTheyCannotCount(long n) {
        assertThrows(IllegalArgumentException.class, () -> Legendre.count(n));
        assertThrows(IllegalArgumentException.class, () -> CountTable.count(n));
    }
}

package org.sieveatlas.eratosthenes.tuned;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.sieveatlas.eratosthenes.tuned.TunedBordersTest.TINY;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.api.Probe;
import org.sieveatlas.testkit.Oracle;

class KeptPrimesTest {
    @Test
    void givesBackThePrimesThatItKeeps() {
        PrimeSource source = KeptPrimes.forWindow(100_000_000, 100_100_000, 1, Long.MAX_VALUE, TINY)
                .between(1025, 10_004, TINY);
        assertFalse(source instanceof PrimeCursor);
        LongStream.Builder primes = LongStream.builder();
        long[] buffer = new long[7];
        for (int n = source.fill(buffer); n > 0; n = source.fill(buffer)) {
            Arrays.stream(buffer, 0, n).forEach(primes);
        }
        assertArrayEquals(Oracle.primes(1025, 10_004), primes.build().toArray());
    }

    /** In the first two the root outgrows the kept primes. */
    @ParameterizedTest
    @CsvSource({"1, 4100000", "3, 4100000", "1, 10000000000", "2, 10000000000"})
    void windowsThatKeepTheirPrimesAreRight(int threads, long start) {
        long stop = start + 300_000;
        assertNotSame(KeptPrimes.NONE, KeptPrimes.forWindow(start, stop, threads, Long.MAX_VALUE, TINY));
        TunedEratosthenesTest.assertWindow(new RetunedSieve(threads, TINY), start, stop);
    }

    @Test
    void keepsNothingBeyondItsBytes() {
        long start = 10_000_000_000L;
        long stop = start + 300_000;
        long bytes = new MemoryEstimate(TINY).window(start, stop, 1) + KeptPrimes.bytes(start, stop, 1, TINY);
        assertNotSame(KeptPrimes.NONE, KeptPrimes.forWindow(start, stop, 1, bytes, TINY));
        assertSame(KeptPrimes.NONE, KeptPrimes.forWindow(start, stop, 1, bytes - 1, TINY));
    }

    @ParameterizedTest
    @CsvSource({"1", "2"})
    void tupletsAreRightInAWindowThatKeepsItsPrimes(int threads) {
        long start = 10_000_000_000L;
        long stop = start + 300_000;
        long[] primes = Oracle.primes(start, stop);
        long twins = IntStream.range(1, primes.length)
                .filter(i -> primes[i] - primes[i - 1] == 2)
                .count();
        assertEquals(
                twins, new Engine(threads, Long.MAX_VALUE, TINY).find(Tuplet.TWINS, start, stop, null, Probe.NONE));
    }

    @Test
    void keepsNothingForOneSegment() {
        long start = 1_000_000_000_000_000_000L;
        assertSame(
                KeptPrimes.NONE, KeptPrimes.forWindow(start, start + 1_000_000_000, 1, Long.MAX_VALUE, Tuning.DEFAULT));
    }

    @Test
    void findsTheBitOfEveryOffsetAtBothEndsOfTheLargestBitmap() {
        for (long d = 0; d < 1000; d++) {
            for (long offset : new long[] {d, (1L << 30) - 1 - d}) {
                assertEquals(offset * 8 / 30, Bitmap.bitOf(offset));
            }
        }
    }
}

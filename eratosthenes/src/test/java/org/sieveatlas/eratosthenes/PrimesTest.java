package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.Spliterator;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sieveatlas.testkit.Oracle;

class PrimesTest {
    private static final long LARGEST_PRIME = 9_223_372_036_854_775_783L;

    private final SplittableRandom random = new SplittableRandom(1978);

    @Test
    void everyWayOfListingAgreesWithTheOracleAtEveryMagnitude() {
        for (int bits = 1; bits <= 62; bits++) {
            long start = random.nextLong(1L << (bits - 1), 1L << bits);
            long stop = start + random.nextInt(200, 3_000);
            long[] expected = Oracle.primes(start, stop);
            assertEquals(expected.length, Primes.count(start, stop));
            assertArrayEquals(expected, Primes.array(start, stop));
            assertArrayEquals(expected, Primes.stream(start, stop).toArray());
            LongStream.Builder passed = LongStream.builder();
            Primes.forEach(start, stop, passed);
            assertArrayEquals(expected, passed.build().toArray());

            PrimitiveIterator.OfLong iterator = Primes.iterator(start);
            for (int i = 0; i < expected.length; i++) {
                assertEquals(expected[i], iterator.nextLong());
                if (i > 0) {
                    assertEquals(expected[i], Primes.next(expected[i - 1]));
                    assertEquals(expected[i - 1], Primes.previous(expected[i]));
                }
            }
        }
    }

    @Test
    void aStartAboveTheStopIsEmpty() {
        assertEquals(0, Primes.count(10, 5));
        assertEquals(0, Primes.array(Long.MAX_VALUE, 0).length);
        assertEquals(0, Primes.stream(Long.MAX_VALUE, 0).parallel().count());
    }

    @Test
    void theEndsOfTheRangeAreReached() {
        assertEquals(2, Primes.next(0));
        assertEquals(2, Primes.previous(3));
        assertEquals(LARGEST_PRIME, Primes.next(LARGEST_PRIME - 1));
        assertEquals(LARGEST_PRIME, Primes.previous(Long.MAX_VALUE));
        assertFalse(Primes.isPrime(-7));
        PrimitiveIterator.OfLong last = Primes.iterator(Long.MAX_VALUE - 100);
        assertEquals(LARGEST_PRIME, last.nextLong());
        assertFalse(last.hasNext());
        assertThrows(NoSuchElementException.class, last::nextLong);
    }

    @Test
    void aLargeArrayIsExact() {
        long[] primes = Primes.array(0, 10_000_000);
        assertEquals(664_579, primes.length);
        assertEquals(3_203_324_994_356L, LongStream.of(primes).sum());
    }

    @Test
    void nthMatchesTheOracleAndPublishedValues() {
        long[] primes = Oracle.primes(0, 2_000_000);
        LongStream.concat(LongStream.of(1, 2, 3, 1_999, 2_000, 2_001, 2_002), random.longs(50, 1, primes.length))
                .forEach(n -> assertEquals(primes[(int) n - 1], Primes.nth(n), "nth " + n));
        assertEquals(15_485_863, Primes.nth(1_000_000));
        assertEquals(179_424_673, Primes.nth(10_000_000));
    }

    @Test
    void aStreamIsLazy() {
        assertArrayEquals(
                new long[] {2, 3, 5}, Primes.stream(0, Long.MAX_VALUE).limit(3).toArray());
        assertEquals(2, Primes.stream(0, Long.MAX_VALUE).parallel().findFirst().orElseThrow());
    }

    @Test
    void aStreamSplitsEvenlyAndKeepsItsOrder() {
        Spliterator.OfLong second = Primes.stream(0, 20_000_000).spliterator();
        Spliterator.OfLong first = second.trySplit();
        assertNotNull(first);
        assertEquals(664_579, StreamSupport.longStream(first, false).count());
        assertTrue(second.tryAdvance((long p) -> assertEquals(10_000_019, p)));
        assertNull(second.trySplit());
        assertArrayEquals(
                Primes.array(0, 30_000_000),
                Primes.stream(0, 30_000_000).parallel().toArray());
    }

    @Test
    void badArgumentsAreNamed() {
        assertRefused("-1 is negative", () -> Primes.count(-1, 5));
        assertRefused("-5 is negative", () -> Primes.array(0, -5));
        assertRefused("-1 is negative", () -> Primes.stream(-1, 5));
        assertRefused("-1 is negative", () -> Primes.iterator(-1));
        assertRefused("-1 is negative", () -> Primes.next(-1));
        assertRefused("no prime below 2", () -> Primes.previous(2));
        assertRefused("after " + LARGEST_PRIME + " is past the limit", () -> Primes.next(LARGEST_PRIME));
        assertRefused("the first prime is nth 1", () -> Primes.nth(0));
        assertRefused("past the limit", () -> Primes.nth(Long.MAX_VALUE));
        assertRefused("0 has no prime factorisation", () -> Primes.primeFactors(0));
        assertRefused("0 has no prime factorisation", () -> Primes.forEachFactorisation(0, 5, (x, f, n) -> {}));
        assertRefused("0 threads", () -> Primes.using().threads(0));
    }

    @Test
    void tooLargeAResultIsRefusedBeforeAnyWork() {
        Primes.Runner watched = Primes.using().progress(fraction -> {
            throw new AssertionError("work began");
        });
        assertRefused("too many for an array: use Primes.stream", () -> watched.array(0, Long.MAX_VALUE));
        // More than one number in 32 is prime here, and each takes 8 bytes.
        assertRefused(
                "use Primes.stream",
                () -> watched.array(0, 4 * Runtime.getRuntime().maxMemory()));
    }

    private static void assertRefused(String phrase, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(phrase), message);
    }
}

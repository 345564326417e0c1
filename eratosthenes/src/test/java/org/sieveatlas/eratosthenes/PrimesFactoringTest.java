package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.sieveatlas.testkit.Oracle;

/** By unique factorisation, primes that are in order and multiply back are the right answer. */
class PrimesFactoringTest {
    private final SplittableRandom random = new SplittableRandom(1978);

    private static void assertFactorisation(long x, long[] factors) {
        long product = 1;
        for (int i = 0; i < factors.length; i++) {
            assertTrue(
                    Oracle.isPrime(factors[i]) && (i == 0 || factors[i - 1] <= factors[i]),
                    () -> x + ": " + Arrays.toString(factors));
            product = Math.multiplyExact(product, factors[i]);
        }
        assertEquals(x, product);
    }

    private static void assertWindow(long start, long stop) {
        AtomicLong seen = new AtomicLong();
        Primes.forEachFactorisation(start, stop, (x, factors, count) -> {
            assertEquals(start + seen.getAndIncrement(), x);
            assertFactorisation(x, Arrays.copyOf(factors, count));
        });
        assertEquals(Math.max(0, stop - start + 1), seen.get());
    }

    @Test
    void singleNumbersOfEverySize() {
        for (int bits = 1; bits <= 63; bits++) {
            random.longs(30, 1, Long.MAX_VALUE >> (63 - bits) | 2)
                    .forEach(x -> assertFactorisation(x, Primes.primeFactors(x)));
        }
        assertArrayEquals(new long[] {7, 7, 73, 127, 337, 92_737, 649_657}, Primes.primeFactors(Long.MAX_VALUE));
        assertEquals(62, Primes.primeFactors(1L << 62).length);
    }

    @Test
    void powersAndCloseFactorsThatCycleTogether() {
        long[] primes = Oracle.primes(240, 1_200);
        for (long p : primes) {
            assertArrayEquals(new long[] {p, p, p, p, p, p}, Primes.primeFactors(p * p * p * p * p * p));
            for (long q : primes) {
                assertFactorisation(p * q, Primes.primeFactors(p * q));
            }
        }
        long root = 3_037_000_493L;
        assertArrayEquals(new long[] {root, root}, Primes.primeFactors(root * root));
    }

    @Test
    void smallWindowsAndSegmentBorders() {
        for (long stop = 0; stop <= 130; stop++) {
            assertWindow(1, stop);
        }
        assertWindow(1, 100_000);
        assertWindow(8_191, 8_191 + 8_192);
    }

    @Test
    void windowsOfEveryMagnitude() {
        for (int bits = 10; bits <= 62; bits += 2) {
            long start = random.nextLong(1L << (bits - 1), 1L << bits);
            assertWindow(start, start + 200);
        }
        assertWindow(Long.MAX_VALUE - 200, Long.MAX_VALUE);
    }

    @Test
    void theSquareOfTheFirstPrimePastTheSievesDepth() {
        assertWindow(1_031 * 1_031, 1_031 * 1_031);
        long square = 1_048_583L * 1_048_583L;
        assertWindow(square - 10_000, square + 10_000);
    }

    @Test
    void theNumbersWithTheMostFactors() {
        long fourteenOddPrimes = 307_444_891_294_245_705L;
        assertWindow(fourteenOddPrimes, fourteenOddPrimes);
        assertWindow(1L << 62, 1L << 62);
    }
}

package org.sieveatlas.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BoundsTest {
    @Test
    void rootsAreExactOnBothSidesOfASquare() {
        new SplittableRandom(1978).longs(100_000, 1, 3_037_000_500L).forEach(root -> {
            assertEquals(root, Bounds.floorSqrt(root * root));
            assertEquals(root - 1, Bounds.floorSqrt(root * root - 1));
        });
        for (long n : new long[] {0, 1, 2, 3, 4, 999_999_999_999_999_999L, Long.MAX_VALUE}) {
            assertEquals(BigInteger.valueOf(n).sqrt().longValue(), Bounds.floorSqrt(n));
        }
        assertThrows(IllegalArgumentException.class, () -> Bounds.floorSqrt(-1));
    }

    @Test
    void theCountOfPrimesStaysUnderItsBound() {
        Sieve sieve = new TrialDivision();
        for (int n = 0; n <= 500; n++) {
            assertTrue(Bounds.maxPrimeCount(n) >= sieve.count(n), "n = " + n);
        }
        assertEquals(0, Bounds.maxPrimeCount(1));
        assertTrue(Bounds.maxPrimeCount(100_000_000_000L) >= 4_118_054_813L);
        assertTrue(Bounds.maxPrimeCount(100_000_000_000L) < 1.25 * 4_118_054_813L);
    }

    @Test
    void theCountInAWindowStaysUnderItsBound() {
        WindowSieve sieve = new TrialDivision();
        for (int start = 0; start <= 120; start++) {
            for (int stop = start; stop <= 120; stop++) {
                assertTrue(Bounds.maxPrimeCount(start, stop) >= sieve.count(start, stop), start + " to " + stop);
            }
        }
        assertEquals(0, Bounds.maxPrimeCount(5, 4));
        assertEquals(1, Bounds.maxPrimeCount(97, 97));
        // 2y / ln y is 144,764.8 for a million numbers, however far out they lie.
        assertEquals(144_765, Bounds.maxPrimeCount(Long.MAX_VALUE - 999_999, Long.MAX_VALUE));
        assertEquals(Bounds.maxPrimeCount(Long.MAX_VALUE), Bounds.maxPrimeCount(0, Long.MAX_VALUE));
        assertEquals(Bounds.maxPrimeCount(Long.MAX_VALUE), Bounds.maxPrimeCount(-2, Long.MAX_VALUE));
    }

    @Test
    void theArrayLimitItselfFits() {
        assertTrue(Bounds.fitsArray(2_147_483_637));
        assertFalse(Bounds.fitsArray(2_147_483_638));
    }

    @Test
    void aTablesRangeIsClosed() {
        assertEquals(2, Bounds.checkInTable(2, 2, 10));
        assertEquals(10, Bounds.checkInTable(10, 2, 10));
        assertThrows(IllegalArgumentException.class, () -> Bounds.checkInTable(1, 2, 10));
        assertEquals(
                "11 is outside the table, which answers for 2 to 10",
                assertThrows(IllegalArgumentException.class, () -> Bounds.checkInTable(11, 2, 10))
                        .getMessage());
    }
}

package org.sieveatlas.eratosthenes.library.arithmetic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.eratosthenes.SegmentedEratosthenes;
import org.sieveatlas.eratosthenes.TunedEratosthenes;
import org.sieveatlas.testkit.Oracle;

class MillerRabinTest {
    private static void assertAgrees(long n) {
        assertEquals(n >= 0 && LongMath.isPrime(n), MillerRabin.isPrime(n), () -> "at " + n);
    }

    /** The least strong pseudoprimes to the first k prime bases, to our two bases, to 2, 7 and 61, two that pass most of ours, and squares that pass base 2. */
    @ParameterizedTest
    @ValueSource(
            longs = {
                2047,
                1_373_653,
                25_326_001,
                3_215_031_751L,
                2_152_302_898_747L,
                3_474_749_660_383L,
                341_550_071_728_321L,
                3_825_123_056_546_413_051L,
                1_050_535_501,
                4_759_123_141L,
                327_490_017_037_567L,
                443_538_368_977_861L,
                1093 * 1093,
                3511 * 3511
            })
    void rejectsStrongPseudoprimes(long n) {
        assertFalse(MillerRabin.isPrime(n));
        long[] expected = Oracle.primes(n - 50, n + 50);
        assertArrayEquals(expected, new TunedEratosthenes().primes(n - 50, n + 50));
        assertEquals(expected.length, new TunedEratosthenes().count(n - 50, n + 50));
    }

    /** The test is exact only because searches have tried these very bases against every pseudoprime in range. */
    @Test
    void theBasesAreThePublishedOnes() {
        assertArrayEquals(new long[] {2, 325, 9375, 28178, 450775, 9780504, 1795265022}, MillerRabin.BASES);
        assertArrayEquals(new long[] {2, 7, 61}, MillerRabin.FEW_BASES);
        assertArrayEquals(new long[] {336_781_006_125L, 9_639_812_373_923_155L}, MillerRabin.TWO_BASES);
    }

    @Test
    @Tag("slow")
    void agreesWithASieveWhereverItUsesTwoBases() {
        long[] last = {-1};
        new SegmentedEratosthenes().forEachPrime(MillerRabin.TWO_BASES_LIMIT + 1_000, p -> {
            for (long n = last[0] + 1; n <= p; n++) {
                if (MillerRabin.isPrime(n) != (n == p)) {
                    fail("at " + n);
                }
            }
            last[0] = p;
        });
    }

    /** Each product passes six of the seven bases, so none of them can be left out. */
    @ParameterizedTest
    @CsvSource({
        "2, 980071, 1960141",
        "325, 840181, 1680361",
        "9375, 14891917, 29783833",
        "28178, 1473421, 2946841",
        "450775, 1660921, 3321841",
        "9780504, 58972861, 117945721",
        "1795265022, 7332421, 14664841"
    })
    void everyBaseIsTheOnlyWitnessToSomeComposite(long base, long p, long q) {
        long[] witnesses = Arrays.stream(MillerRabin.BASES)
                .filter(each -> isWitness(each, p * q))
                .toArray();
        assertArrayEquals(new long[] {base}, witnesses);
        assertFalse(MillerRabin.isPrime(p * q));
    }

    private static boolean isWitness(long base, long n) {
        int s = Long.numberOfTrailingZeros(n - 1);
        LongUnaryOperator power = exponent -> BigInteger.valueOf(base)
                .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(n))
                .longValue();
        return power.applyAsLong((n - 1) >> s) != 1
                && IntStream.rangeClosed(1, s).noneMatch(j -> power.applyAsLong((n - 1) >> j) == n - 1);
    }

    /** For a product of primes p and 2p - 1, up to a quarter of all bases are liars. */
    @Test
    void rejectsTheCompositesWithMostLiars() {
        for (long from : new long[] {3, 2_147_000_001}) {
            for (long p = from; p < from + 400_000; p += 2) {
                assertFalse(MillerRabin.isPrime(p * (2 * p - 1)), "p = " + p);
            }
        }
    }

    /** A base that is a multiple of n proves nothing, and must not condemn a prime. */
    @ParameterizedTest
    @ValueSource(longs = {2, 3, 5, 7, 13, 19, 61, 73, 193, 407_521, 299_210_837, 6_855_593})
    void acceptsThePrimeFactorsOfItsBases(long p) {
        assertTrue(MillerRabin.isPrime(p));
    }

    @ParameterizedTest
    @ValueSource(
            longs = {
                Long.MIN_VALUE + 20_000,
                0,
                1 << 22,
                1_050_535_501,
                1L << 32,
                4_759_123_141L,
                Long.MAX_VALUE - 20_000
            })
    void agreesWithGuavaAround(long centre) {
        for (int d = -20_000; d <= 20_000; d++) {
            assertAgrees(centre + d);
        }
    }

    @Test
    void agreesWithGuavaAtEveryMagnitude() {
        SplittableRandom random = new SplittableRandom(1976);
        for (int i = 0; i < 100_000; i++) {
            assertAgrees(random.nextLong() >>> random.nextInt(1, 54) | 1);
        }
    }
}

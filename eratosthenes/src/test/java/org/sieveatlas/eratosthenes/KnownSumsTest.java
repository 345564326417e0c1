package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sums that other programs have found. */
class KnownSumsTest {
    private static final Map<String, Multiplicative> FUNCTIONS = Map.of(
            "totient", Multiplicative.TOTIENT,
            "moebius", Multiplicative.MOEBIUS,
            "divisor-count", Multiplicative.DIVISOR_COUNT,
            "divisor-sum", Multiplicative.DIVISOR_SUM);

    private static BigInteger sum(String function, long start, long stop) {
        return function.equals("primes")
                ? Primes.sum(start, stop)
                : FUNCTIONS.get(function).sum(start, stop);
    }

    @ParameterizedTest
    @CsvSource({
        "totient, 1, 10000000, 30396356427242",
        "moebius, 1, 10000000, 1037",
        "divisor-count, 1, 10000000, 162725364",
        "divisor-sum, 1, 10000000, 82246711794796",
        "totient, 1000000000000, 1000000100000, 60793378054965344",
        "moebius, 1000000000000, 1000000100000, 86",
        "divisor-count, 1000000000000, 1000000100000, 2874925",
        "divisor-sum, 1000000000000, 1000000100000, 164495443728599579",
        "totient, 1000000000000000000, 1000000000000001000, 608572822560785426672",
        "moebius, 1000000000000000000, 1000000000000001000, 34",
        "divisor-sum, 1000000000000000000, 1000000000000001000, 1647483553149134895345",
        "moebius, 1, 10000000000, -33722",
        "moebius, 1, 1000000000000, 62366",
        "totient, 1, 10000000000, 30396355092886216366",
        "totient, 1, 1000000000000, 303963550927059804025910",
        "divisor-count, 1, 1000000000000, 27785452449086",
        "divisor-sum, 1, 1000000000000, 822467033425357340138978",
        "primes, 0, 100000000000, 201467077743744681014",
        "primes, 1000000000000, 1000300000000, 10860217116330764102",
    })
    void quickSums(String function, long start, long stop, BigInteger expected) {
        assertEquals(expected, sum(function, start, stop));
    }

    @Tag("ci")
    @ParameterizedTest
    @CsvSource({
        "moebius, 1, 10000000000000, 599582",
        "primes, 0, 10000000000000, 1699246443377779418889494",
    })
    void longerSums(String function, long start, long stop, BigInteger expected) {
        quickSums(function, start, stop, expected);
    }

    /** The whole window takes the formula at both ends, and each thousandth of it is sieved. */
    @Tag("ci")
    @ParameterizedTest
    @CsvSource({"totient", "moebius", "divisor-count", "divisor-sum", "primes"})
    void theFormulaAgreesWithTheSieveAcrossTwoToThe32(String function) {
        long width = function.equals("primes") ? 40_000 : 8_000;
        long start = (1L << 32) - 500 * width;
        BigInteger pieces = BigInteger.ZERO;
        for (int piece = 0; piece < 1000; piece++) {
            pieces = pieces.add(sum(function, start + piece * width, start + (piece + 1) * width - 1));
        }
        assertEquals(pieces, sum(function, start, start + 1000 * width - 1));
    }

    /** The values are from OEIS A084237, A064018 and A046731. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"moebius, -3216373", "totient, 303963550927013509478708835152", "primes, 14692398516908006398225702366"
    })
    void sumsToTenToThe15(String function, BigInteger expected) {
        assertEquals(expected, sum(function, 1, 1_000_000_000_000_000L));
    }

    /** A value that had wrapped in an {@code int} would spoil the sum, which the formula finds without any values. */
    @Tag("ci")
    @ParameterizedTest
    @CsvSource({"divisor-sum, 1, 400000000", "divisor-sum, 400000000, 450000000", "totient, 2100000000, 2147483647"})
    void theValuesAddUpOnEachSideOfWhereTheyOutgrowAnInt(String function, long start, long stop) {
        long[] total = {0};
        FUNCTIONS.get(function).forEach(start, stop, (x, value) -> total[0] += value);
        assertEquals(sum(function, 1, stop).subtract(sum(function, 1, start - 1)), BigInteger.valueOf(total[0]));
    }

    @Tag("slow")
    @Test
    void aSumOfDivisorsIsExactWhereItsValuesDoNotFit() {
        long start = Long.MAX_VALUE - 9;
        BigInteger expected = BigInteger.ZERO;
        for (int i = 0; i < 10; i++) {
            for (long divisor : Primes.divisors(start + i)) {
                expected = expected.add(BigInteger.valueOf(divisor));
            }
        }
        assertEquals(expected, Multiplicative.DIVISOR_SUM.sum(start, Long.MAX_VALUE));
    }
}

package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sieveatlas.eratosthenes.Multiplicative.DIVISOR_COUNT;
import static org.sieveatlas.eratosthenes.Multiplicative.DIVISOR_SUM;
import static org.sieveatlas.eratosthenes.Multiplicative.MOEBIUS;
import static org.sieveatlas.eratosthenes.Multiplicative.TOTIENT;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.api.ArithmeticFunctions.OnPrimePowers;

class MultiplicativeTest {
    private static final OnPrimePowers BY_THE_FORMULA = (p, k, power) -> power / p * (p - 1);

    @Test
    void theNamedFunctionsBeginAsTheirDefinitionsSay() {
        assertArrayEquals(new long[] {1, 1, 2, 2, 4, 2, 6, 4, 6, 4, 10, 4}, TOTIENT.table(1, 12));
        assertArrayEquals(new long[] {1, -1, -1, 0, -1, 1, -1, 0, 0, 1, -1, 0}, MOEBIUS.table(1, 12));
        assertArrayEquals(new long[] {1, 2, 2, 3, 2, 4, 2, 4, 3, 4, 2, 6}, DIVISOR_COUNT.table(1, 12));
        assertArrayEquals(new long[] {1, 3, 4, 7, 6, 12, 8, 15, 13, 18, 12, 28}, DIVISOR_SUM.table(1, 12));
    }

    @Test
    void eachTableExtendsTheOneBefore() {
        long[] sums = LongStream.rangeClosed(1, 300)
                .map(x -> LongStream.rangeClosed(1, x).filter(d -> x % d == 0).sum())
                .toArray();
        for (int stop = 0; stop <= sums.length; stop++) {
            assertArrayEquals(LongStream.of(sums).limit(stop).toArray(), DIVISOR_SUM.table(1, stop));
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1L << 31, 1L << 32, 1L << 53, Long.MAX_VALUE - 150})
    void valuesAreRightOnBothSidesOfABorder(long border) {
        assertTotients(border - 150, border + 150, 1);
    }

    @Test
    void aWideWindowIsSievedToItsRoot() {
        assertTotients((1L << 53) - 20_000, (1L << 53) + 20_000, 199);
    }

    @Test
    @Tag("ci")
    void aWideWindowAtTheLargestLongIsSievedToItsRoot() {
        long square = 3_037_000_493L * 3_037_000_493L;
        assertTotients(Long.MAX_VALUE - 1_000_000, Long.MAX_VALUE, 1000);
        assertTotients(square - 1_000_000, square, 1000);
        Primes.forEachFactorisation(square - 1_000_000, square, (x, factors, count) -> {
            assertEquals(x, LongStream.of(factors).limit(count).reduce(1, Math::multiplyExact));
            assertTrue(x < square || count == 2);
        });
    }

    /** Checks the first value, and every so many after it. */
    private static void assertTotients(long start, long stop, int every) {
        long[] table = TOTIENT.table(start, stop);
        assertEquals(stop - start + 1, table.length);
        for (int i = 0; i < table.length; i += every) {
            BigInteger expected = OneAtATime.value(BY_THE_FORMULA, OneAtATime.factors(start + i));
            assertEquals(expected.longValueExact(), table[i], "at " + (start + i));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, Integer.MAX_VALUE})
    void theActionGetsEachNumberInOrderOnTheCallingThread(int threads) {
        Thread caller = Thread.currentThread();
        long[] lastAndSum = {0, 0};
        Multiplicative.of(BY_THE_FORMULA).threads(threads).forEach(1, 1_000_000, (x, value) -> {
            assertSame(caller, Thread.currentThread());
            assertEquals(++lastAndSum[0], x);
            lastAndSum[1] += value;
        });
        assertArrayEquals(new long[] {1_000_000, 303_963_552_392L}, lastAndSum);
    }

    @Test
    void aModulusReducesValuesAndSums() {
        assertArrayEquals(
                new long[] {1, 6, 6, 0, 6, 1},
                Multiplicative.modulo(7, (p, k, power) -> k == 1 ? -1 : 0).table(1, 6));
        assertArrayEquals(
                new long[100], Multiplicative.modulo(1, BY_THE_FORMULA).table(1, 100));
        assertEquals(
                BigInteger.valueOf(303_963_552_392L % 1_000_000_007),
                Multiplicative.modulo(1_000_000_007, BY_THE_FORMULA).sum(1, 1_000_000));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void theFirstValueThatDoesNotFitIsNamedAfterAllBeforeIt(int threads) {
        // x^4 first passes 2^63 at 55,109, which is prime; 55,110 is not.
        OnPrimePowers fourth = (p, k, power) -> Math.multiplyExact(power * power, power * power);
        List<Long> seen = new ArrayList<>();
        Multiplicative function = Multiplicative.of(fourth).threads(threads);
        assertOverflow("at 55109", () -> function.forEach(50_000, 400_000, (x, value) -> seen.add(value)));
        assertEquals(
                LongStream.range(50_000, 55_109).map(x -> x * x * x * x).boxed().toList(), seen);
        assertOverflow("at 55110 is " + BigInteger.valueOf(55_110).pow(4), () -> function.sum(55_110, 56_000));
    }

    @Test
    void aSumOfDivisorsThatDoesNotFitIsNamed() {
        assertArrayEquals(new long[] {Long.MAX_VALUE}, DIVISOR_SUM.table(1L << 62, 1L << 62));
        long even = Long.MAX_VALUE - 101;
        assertOverflow("at " + even, () -> DIVISOR_SUM.table(even, Long.MAX_VALUE));
    }

    @Test
    void onlyTheWholeProductMustFit() {
        // At 3 * 5 * 11 the first two values overflow, and the third is 0.
        OnPrimePowers rule = (p, k, power) -> p == 3 || p == 5 ? 1L << 40 : 0;
        assertArrayEquals(new long[200], Multiplicative.of(rule).table(1_000_000, 1_000_199));
        OnPrimePowers least = (p, k, power) -> p == 2 ? 1L << 62 : p == 3 ? 2 : -1;
        assertArrayEquals(new long[] {Long.MIN_VALUE}, Multiplicative.of(least).table(30, 30));
    }

    @Test
    void whatARuleOrAnActionThrowsReachesTheCaller() {
        RuntimeException planted = new IllegalStateException();
        Multiplicative function = Multiplicative.of((p, k, power) -> {
            if (p > 300_000) {
                throw planted;
            }
            return 1;
        });
        assertSame(
                planted,
                assertThrows(RuntimeException.class, () -> function.threads(2).sum(1, 1_000_000)));
        ArithmeticException own = new ArithmeticException();
        assertSame(
                own,
                assertThrows(
                        ArithmeticException.class,
                        () -> TOTIENT.forEach(1, 1000, (x, value) -> {
                            throw own;
                        })));
        assertEquals(List.of(), Workers.alive());
    }

    @Test
    void aStartAboveTheStopIsEmpty() {
        assertArrayEquals(new long[0], TOTIENT.table(Long.MAX_VALUE, 0));
        assertEquals(BigInteger.ZERO, DIVISOR_SUM.sum(Long.MAX_VALUE, Long.MAX_VALUE - 1));
        assertEquals(BigInteger.ZERO, MOEBIUS.sum(1_000_000_000_000L, 0));
        assertEquals(BigInteger.ZERO, Primes.sum(Long.MAX_VALUE, 0));
    }

    @Test
    void badInputIsNamed() {
        assertRefused("0 is too small", () -> TOTIENT.table(0, 10));
        assertRefused("-5 is too small", () -> TOTIENT.sum(1, -5));
        assertRefused("0 is no modulus", () -> Multiplicative.modulo(0, BY_THE_FORMULA));
        assertRefused("0 threads", () -> TOTIENT.threads(0));
        assertRefused("9223372036854775807 values, too many for an array", () -> TOTIENT.table(1, Long.MAX_VALUE));
        assertRefused("-1 is negative", () -> Primes.sum(-1, 10));
    }

    @Test
    void workPastTheLimitsIsRefused() {
        assertRefused("stops at 9000000000000000", () -> MOEBIUS.sum(1, 9_000_000_000_000_001L));
        assertRefused("stops at 9000000000000000", () -> Primes.sum(0, Long.MAX_VALUE));
        assertRefused(
                "at most 1000000000000 numbers",
                () -> Multiplicative.of(BY_THE_FORMULA).sum(1, 1_000_000_000_001L));
    }

    private static void assertOverflow(String words, Executable call) {
        String message = assertThrows(ArithmeticException.class, call).getMessage();
        assertTrue(message.contains(words), message);
    }

    private static void assertRefused(String words, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(words), message);
    }
}

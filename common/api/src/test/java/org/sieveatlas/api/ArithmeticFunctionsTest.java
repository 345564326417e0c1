package org.sieveatlas.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each function against its definition, which needs no factorisation. */
class ArithmeticFunctionsTest {
    private static final int N = 600;

    private final FactorTable table = tableTo(N);

    private static FactorTable tableTo(long n) {
        return new TrialDivision().factorTable(n);
    }

    private static IntStream divisors(int x) {
        return IntStream.rangeClosed(1, x).filter(d -> x % d == 0);
    }

    private static long primeDivisors(int x) {
        return divisors(x).filter(d -> divisors(d).count() == 2).count();
    }

    private static void assertDefinedBy(IntToLongFunction definition, long[] actual) {
        assertArrayEquals(
                IntStream.rangeClosed(0, N)
                        .mapToLong(x -> x == 0 ? 0 : definition.applyAsLong(x))
                        .toArray(),
                actual);
    }

    @Test
    void totientCountsTheCoprimes() {
        assertDefinedBy(
                x -> IntStream.rangeClosed(1, x)
                        .filter(y ->
                                BigInteger.valueOf(x).gcd(BigInteger.valueOf(y)).equals(BigInteger.ONE))
                        .count(),
                ArithmeticFunctions.totient(table));
    }

    @Test
    void moebiusSumsToZeroOverTheDivisorsOfAllButOne() {
        long[] moebius = ArithmeticFunctions.moebius(table);
        for (int x = 1; x <= N; x++) {
            assertEquals(x == 1 ? 1 : 0, divisors(x).mapToLong(d -> moebius[d]).sum(), "x = " + x);
        }
    }

    @Test
    void divisorsAreCountedAndSummed() {
        assertDefinedBy(x -> divisors(x).count(), ArithmeticFunctions.divisorCount(table));
        assertDefinedBy(x -> divisors(x).sum(), ArithmeticFunctions.divisorSum(table));
    }

    @Test
    void primeFactorsAreCountedBothWays() {
        assertDefinedBy(ArithmeticFunctionsTest::primeDivisors, ArithmeticFunctions.distinctPrimeFactorCount(table));
        // Each repeat of a prime is one more prime power among the divisors.
        assertDefinedBy(
                x -> divisors(x).filter(d -> primeDivisors(d) == 1).count(),
                ArithmeticFunctions.primeFactorCount(table));
    }

    @Test
    void aUsersFunctionIsAskedOnceForEachPrimePower() {
        List<String> asked = new ArrayList<>();
        long[] radical = ArithmeticFunctions.multiplicative(tableTo(12), (p, k, power) -> {
            asked.add(p + "^" + k + "=" + power);
            return p;
        });
        assertArrayEquals(new long[] {0, 1, 2, 3, 2, 5, 6, 7, 2, 3, 10, 11, 6}, radical);
        assertEquals(List.of("2^1=2", "3^1=3", "2^2=4", "5^1=5", "7^1=7", "2^3=8", "3^2=9", "11^1=11"), asked);
    }

    @Test
    void theSmallestTablesWork() {
        assertArrayEquals(new long[] {0}, ArithmeticFunctions.totient(tableTo(0)));
        assertArrayEquals(new long[] {0, 1}, ArithmeticFunctions.totient(tableTo(1)));
    }

    @Test
    void overflowIsAnErrorAndNotAWrongValue() {
        assertEquals(
                "the value at 6 cannot be found: 4294967296 * 4294967296 does not fit a long",
                assertThrows(
                                ArithmeticException.class,
                                () -> ArithmeticFunctions.multiplicative(table, (p, k, power) -> 1L << 32))
                        .getMessage());
    }

    @Test
    void aTableTooLongForAnArrayIsRefused() {
        assertTrue(assertThrows(
                        IllegalArgumentException.class, () -> ArithmeticFunctions.totient(tableTo(Integer.MAX_VALUE)))
                .getMessage()
                .contains("2147483647"));
    }
}

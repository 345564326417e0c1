package programs;

import static com.google.common.math.IntMath.gcd;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sieveatlas.eratosthenes.Multiplicative;

/** Each rule of the lesson against its function's definition. */
class MultiplicativeSieveTest {
    private static final int LIMIT = 1_100;

    @Test
    void countsAndAddsDivisors() {
        assertTable((p, k, power) -> k + 1, x -> divisors(x).count());
        assertTable((p, k, power) -> (power * p - 1) / (p - 1), x -> divisors(x).sum());
        assertTable(
                (p, k, power) -> 2,
                x -> divisors(x).filter(d -> isSquarefree(d)).count());
    }

    @Test
    void findsTotients() {
        assertTable(
                (p, k, power) -> power - power / p,
                x -> IntStream.rangeClosed(1, x).filter(i -> gcd(i, x) == 1).count());
    }

    @Test
    void takesRulesThatAreZeroOrNegative() {
        assertTable((p, k, power) -> k == 1 ? -1 : 0, x -> {
            long primes = divisors(x).filter(d -> divisors(d).count() == 2).count();
            return isSquarefree(x) ? 1 - 2 * (primes % 2) : 0;
        });
        assertTable((p, k, power) -> k % 2 == 0 ? 1 : 0, x -> Math.sqrt(x) % 1 == 0 ? 1 : 0);
    }

    @Test
    void theLibrarysLinesGiveWhatThePageSays() {
        // tag::library[]
        // A window far from 0.
        long[] totients = Multiplicative.TOTIENT.table(1_000_000_000, 1_000_000_002);

        // A rule of your own, with a modulus: the number of squarefree divisors.
        Multiplicative mine = Multiplicative.modulo(1_000_000_007, (p, k, power) -> 2);
        long[] values = mine.table(1, 6);

        // An exact sum, with no table.
        BigInteger sum = Multiplicative.MOEBIUS.sum(1, 1_000_000_000);
        // end::library[]

        // 10^9 + 1 = 7 * 11 * 13 * 19 * 52579, and 10^9 + 2 = 2 * 3 * 43 * 983 * 3943.
        assertArrayEquals(new long[] {400_000_000, 6L * 10 * 12 * 18 * 52_578, 2L * 42 * 982 * 3_942}, totients);
        assertArrayEquals(new long[] {1, 2, 2, 2, 2, 4}, values);
        assertEquals(BigInteger.valueOf(-222), sum);
    }

    private static void assertTable(MultiplicativeSieve.Rule rule, IntToLongFunction definition) {
        long[] expected = IntStream.rangeClosed(0, LIMIT)
                .mapToLong(x -> x == 0 ? 0 : definition.applyAsLong(x))
                .toArray();
        for (int n : new int[] {1, 2, 3, 4, 9, 12, LIMIT}) {
            assertArrayEquals(Arrays.copyOf(expected, n + 1), MultiplicativeSieve.table(n, rule), "n = " + n);
        }
    }

    private static IntStream divisors(int x) {
        return IntStream.rangeClosed(1, x).filter(d -> x % d == 0);
    }

    private static boolean isSquarefree(int x) {
        return IntStream.rangeClosed(2, x).noneMatch(d -> x % (d * d) == 0);
    }
}

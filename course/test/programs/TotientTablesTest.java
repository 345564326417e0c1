package programs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TotientTablesTest {
    private static final int SWEEP = 200;

    @Test
    void bothCountTheCoprimeNumbersAtEveryLimit() {
        int[] counted = IntStream.rangeClosed(0, SWEEP)
                .map(TotientTablesTest::coprimeCount)
                .toArray();
        for (int n = 1; n <= SWEEP; n++) {
            int[] expected = Arrays.copyOf(counted, n + 1);
            assertArrayEquals(expected, TotientTables.linear(n), "linear to " + n);
            assertArrayEquals(expected, TotientTables.eratosthenes(n), "Eratosthenes to " + n);
        }
    }

    @Test
    void bothGiveTheKnownSumToAMillion() {
        assertEquals(303_963_552_392L, sum(TotientTables.linear(1_000_000)));
        assertEquals(303_963_552_392L, sum(TotientTables.eratosthenes(1_000_000)));
    }

    private static int coprimeCount(int x) {
        return (int) IntStream.rangeClosed(1, x)
                .filter(k -> BigInteger.valueOf(k).gcd(BigInteger.valueOf(x)).equals(BigInteger.ONE))
                .count();
    }

    private static long sum(int[] values) {
        return Arrays.stream(values).asLongStream().sum();
    }
}

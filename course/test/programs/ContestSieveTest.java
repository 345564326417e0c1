package programs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.testkit.Oracle;

class ContestSieveTest {
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 25, 360})
    void factorsEveryNumberFromItsLeastPrime(int n) {
        ContestSieve contest = new ContestSieve(n);
        for (int x = 2; x <= n; x++) {
            int[] factors = contest.factor(x);
            assertEquals(x, IntStream.of(factors).reduce(1, (a, b) -> a * b));
            assertTrue(IntStream.of(factors).allMatch(Oracle::isPrime), "the factors of " + x);
            assertEquals(Oracle.leastPrimeFactor(x), factors[0]);
        }
    }

    @Test
    void listsThePrimes() {
        for (int n = 0; n <= 50; n++) {
            int[] primes = IntStream.rangeClosed(2, n).filter(Oracle::isPrime).toArray();
            assertArrayEquals(primes, new ContestSieve(n).primes, "n = " + n);
        }
    }
}

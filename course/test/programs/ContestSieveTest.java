package programs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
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
            List<Integer> factors = contest.factor(x);
            assertEquals(x, factors.stream().reduce(1, (a, b) -> a * b));
            assertTrue(factors.stream().allMatch(Oracle::isPrime), "the factors of " + x);
            assertEquals(Oracle.leastPrimeFactor(x), (long) factors.get(0));
        }
    }

    @Test
    void findsNoPrimeUpToOne() {
        assertEquals(List.of(), new ContestSieve(1).primes);
    }
}

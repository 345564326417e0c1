package programs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.testkit.Oracle;

class LagariasMillerOdlyzkoTest {
    @Test
    void countsThePrimesWithEveryYFromTheCubeRootToTheSquareRoot() {
        long primes = 0;
        for (int n = 0; n <= 3000; n++) {
            primes += Oracle.isPrime(n) ? 1 : 0;
            assertEquals(primes, LagariasMillerOdlyzko.primesUpTo(n), "n = " + n);
            for (int y = 2; y * y <= n; y++) {
                if (y * y * y >= n) {
                    assertEquals(primes, new LagariasMillerOdlyzko(n, y).count(), "n = " + n + ", y = " + y);
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1000000, 78498", "1000000000, 50847534", "10000000000, 455052511"})
    void agreesWithThePublishedCounts(long n, long primes) {
        assertEquals(primes, LagariasMillerOdlyzko.primesUpTo(n));
    }

    @Test
    void theTreeOfThePage() {
        LagariasMillerOdlyzko.Tree tree = new LagariasMillerOdlyzko.Tree(8);
        IntStream.of(2, 4, 6, 8, 3, 6).forEach(x -> tree.cross(x - 1));
        assertArrayEquals(new int[] {0, 3, 1, 2, 1, 0, 1, 1, 1, 0, 0, 0, 1, 0, 1, 0}, tree.counts);
        assertEquals(3, tree.survivorsUpTo(6));
    }
}

package org.sieveatlas.eratosthenes.tuned;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.testkit.Oracle;

class MultiplesTest {
    private static final int WIDTH = 61_440;

    /**
     * At the second base the cofactors of 1031 pass the end of the wheel. At the last two a double is hundreds out, so
     * many estimates of a quotient are too high or too low.
     */
    @ParameterizedTest
    @ValueSource(longs = {30_000_000, 1031L * 30_000, 9_000_000_000_000_000_510L, 9_000_000_000_000_000_540L})
    void postsExactlyTheMultiplesWithNoFactorUpTo13(long base) {
        long[] primes = Oracle.primes(1025, 6000);
        IntStream.Builder expected = IntStream.builder();
        for (long p : primes) {
            LongStream.iterate(p - base % p, offset -> offset <= WIDTH, offset -> offset + p)
                    .filter(offset -> BigInteger.valueOf(base + offset)
                            .gcd(BigInteger.valueOf(30_030))
                            .equals(BigInteger.ONE))
                    .forEach(offset -> expected.add((int) (offset * 8 / 30)));
        }

        PrimeSource source = new PrimeCursor(1025, 6000, Tuning.DEFAULT);
        Multiples multiples = new Multiples(base, base + WIDTH);
        int[] waiting = new int[WIDTH];
        int[] ends = {0};
        while (multiples.take(source)) {
            while (multiples.live() > 0) {
                multiples.post(waiting, ends, 30);
            }
        }
        assertArrayEquals(
                expected.build().sorted().toArray(),
                Arrays.stream(waiting, 0, ends[0]).sorted().toArray());
    }
}

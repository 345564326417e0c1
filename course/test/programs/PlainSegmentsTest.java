package programs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sieveatlas.testkit.Oracle;

class PlainSegmentsTest {
    @Test
    void findsThePrimesWithAnyLengthOfSegment() {
        for (int n = 0; n <= 200; n++) {
            int[] sieving = LongStream.of(Oracle.primes(0, (long) Math.sqrt(n)))
                    .mapToInt(Math::toIntExact)
                    .toArray();
            for (int delta : new int[] {1, 2, 7, 16, 300}) {
                LongStream.Builder primes = LongStream.builder();
                PlainSegments.sieve(n, delta, sieving, primes);
                assertArrayEquals(Oracle.primes(0, n), primes.build().toArray(), n + " in segments of " + delta);
            }
        }
    }
}

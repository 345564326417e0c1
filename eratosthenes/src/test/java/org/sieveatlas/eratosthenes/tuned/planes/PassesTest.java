package org.sieveatlas.eratosthenes.tuned.planes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.sieveatlas.testkit.Oracle;

class PassesTest {
    private static final int[] PRIMES =
            Arrays.stream(Oracle.primes(0, 200)).mapToInt(p -> (int) p).toArray();

    /** The lengths include every multiple of each prime and both its neighbours, where the number of passes changes. */
    @Test
    void crossesEveryMultipleInThePlaneAndNothingPastIt() {
        SplittableRandom random = new SplittableRandom(1);
        for (int length = 1; length <= 1000; length++) {
            int from = random.nextInt(5, PRIMES.length);
            int to = random.nextInt(from, PRIMES.length + 1);
            int[] next = new int[PRIMES.length];
            BitSet expected = new BitSet();
            for (int k = from; k < to; k++) {
                next[k] = new int[] {0, PRIMES[k] - 1, random.nextInt(PRIMES[k])}[random.nextInt(3)];
                for (int bit = next[k]; bit < length; bit += PRIMES[k]) {
                    expected.set(bit);
                }
            }
            long[] crossed = new long[PlaneSieve.words(length)];
            Passes.plane(crossed, length, PRIMES, next, from, to);
            assertEquals(expected, BitSet.valueOf(crossed), "length " + length);
        }
    }
}

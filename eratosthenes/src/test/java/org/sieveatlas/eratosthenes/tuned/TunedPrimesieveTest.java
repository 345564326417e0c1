package org.sieveatlas.eratosthenes.tuned;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.eratosthenes.Peer;
import org.sieveatlas.eratosthenes.TunedEratosthenes;

/** Compares windows too wide for the oracle with the real primesieve. Without it they are skipped, except in CI. */
class TunedPrimesieveTest {
    private static String primesieve(long start, long stop, String option) throws InterruptedException {
        return Peer.answer("primesieve", Long.toString(start), Long.toString(stop), option, "--quiet");
    }

    private static void compare(int bits, long countWidth, long listWidth) throws InterruptedException {
        SplittableRandom random = new SplittableRandom(bits);
        TunedEratosthenes sieve = new TunedEratosthenes().withThreads(random.nextInt(1, 4));
        long start = random.nextLong(1L << bits, (1L << bits) / 2 * 3);
        long stop = start + random.nextLong(countWidth / 2, countWidth);
        assertEquals(
                Long.parseLong(primesieve(start, stop, "--count")),
                sieve.count(start, stop),
                "[" + start + ", " + stop + "]");
        long[] expected = primesieve(start, start + listWidth, "--print")
                .lines()
                .mapToLong(Long::parseLong)
                .toArray();
        assertArrayEquals(expected, sieve.primes(start, start + listWidth), "from " + start);
    }

    @ParameterizedTest
    @ValueSource(ints = {8, 31, 38, 44, 50})
    void agreesOnRandomWindows(int bits) throws InterruptedException {
        compare(bits, 200_000_000, 3_000_000);
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(ints = {20, 35, 41, 47, 49, 53, 57, 60, 62})
    void agreesOnWideRandomWindows(int bits) throws InterruptedException {
        compare(bits, 5_000_000_000L, 200_000_000);
    }
}

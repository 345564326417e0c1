package org.sieveatlas.eratosthenes.tuned;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;
import org.sieveatlas.eratosthenes.TunedEratosthenes;
import org.sieveatlas.eratosthenes.tuned.planes.PlaneTuning;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;
import org.sieveatlas.testkit.Oracle;
import org.sieveatlas.testkit.SieveContract;

class TunedEratosthenesTest implements SieveContract {
    private final TunedEratosthenes sieve = new TunedEratosthenes();

    @Override
    public Sieve sieve() {
        return sieve;
    }

    /** Checks the list and the count, which take different paths, against Guava's test. */
    static void assertWindow(WindowSieve sieve, long start, long stop) {
        long[] expected = Oracle.primes(start, stop);
        String window = "[" + start + ", " + stop + "]";
        assertArrayEquals(expected, sieve.primes(start, stop), window);
        assertEquals(expected.length, sieve.count(start, stop), window);
    }

    static IntStream magnitudes() {
        return IntStream.rangeClosed(4, 62);
    }

    @ParameterizedTest
    @MethodSource("magnitudes")
    void agreesWithGuavaOnRandomWindows(int bits) {
        SplittableRandom random = new SplittableRandom(bits);
        for (int widthBits = 1; widthBits <= 15; widthBits += 2) {
            long start = (1L << bits) + random.nextLong(1L << bits);
            assertWindow(sieve, start, start + Math.min(random.nextLong(1L << widthBits), Long.MAX_VALUE - start));
        }
    }

    @Test
    void reachesTheLargestLongFromEveryResidue() {
        for (int width = 0; width <= 300; width++) {
            assertWindow(sieve, Long.MAX_VALUE - width, Long.MAX_VALUE);
            assertWindow(sieve, Long.MAX_VALUE - 300, Long.MAX_VALUE - width);
        }
    }

    /** Where the table ends, where the first segment must end, and where an int would overflow. */
    @ParameterizedTest
    @ValueSource(longs = {1024, 1025 * 1025, 1L << 31, 1L << 32})
    void isRightOnBothSidesOf(long border) {
        for (int d = -2; d <= 2; d++) {
            assertWindow(sieve, border - 1000, border + d);
            assertWindow(sieve, border + d, border + 1000);
        }
        if (border < 2_000_000) {
            assertWindow(sieve, 0, border + 1000);
        }
    }

    /** The square of a prime is crossed by that prime alone, so it shows a prime lost between two classes. */
    @ParameterizedTest
    @MethodSource("classLimits")
    void usesThePrimesOnBothSidesOf(int limit) {
        long[] below = Oracle.primes(limit - 100, limit);
        for (long p : new long[] {below[below.length - 1], Oracle.primes(limit + 1, limit + 100)[0]}) {
            // Wide enough for p to cross the planes, and not to go through the buckets.
            long stop = p * p;
            long start = stop - 100 * p;
            long[] last = Oracle.primes(stop - 1000, stop);
            assertArrayEquals(last, primesAbove(stop - 1000, start, stop));
            assertEquals(sieve.count(start, stop - 1001) + last.length, sieve.count(start, stop));
        }
    }

    static IntStream classLimits() {
        return IntStream.of(
                PlaneTuning.PATTERN_LIMIT,
                SmallPrimes.LIMIT,
                Tuning.DEFAULT.planes().smallLimit(),
                Tuning.DEFAULT.planes().mediumLimit());
    }

    private long[] primesAbove(long least, long start, long stop) {
        LongStream.Builder kept = LongStream.builder();
        sieve.forEachPrime(start, stop, p -> {
            if (p >= least) {
                kept.add(p);
            }
        });
        return kept.build().toArray();
    }

    @Test
    void isRightOnBothSidesOfTheChoiceToTest() {
        long root = 1_000_003;
        long stop = root * root;
        long narrowestSieved = root / Tuning.DEFAULT.testRatio();
        for (long width = narrowestSieved - 1; width <= narrowestSieved; width++) {
            Segment segment = new Segment(stop - width + 1, stop);
            assertEquals(width == narrowestSieved, segment.depth(Tuning.DEFAULT) == root);
            assertWindow(sieve, segment.start(), stop);
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 30", "30, 210", "210, 2310", "2310, 30030"})
    void countsAlikeOnBothSidesOfAChangeOfWheel(int smaller, int larger) {
        long start = 2_000_000;
        long stop = start + (long) larger * Tuning.DEFAULT.shortestPlane() - 1;
        assertEquals(smaller, new Segment(start, stop - 1).countingModulus(Tuning.DEFAULT));
        assertEquals(larger, new Segment(start, stop).countingModulus(Tuning.DEFAULT));
        assertEquals(sieve.count(start, stop - 1) + (Oracle.isPrime(stop) ? 1 : 0), sieve.count(start, stop));
    }

    /** Sieved in full by the buckets, with sieving primes and their multiples beyond 2^31. */
    @Test
    @Tag("slow")
    void sievesAWideWindowAtTheLargestLong() {
        long start = Long.MAX_VALUE - 50_000_000;
        Segment segment = new Segment(start, Long.MAX_VALUE);
        assertEquals(segment.root(), segment.depth(Tuning.DEFAULT));
        long[] primes = sieve.primes(start, Long.MAX_VALUE);
        // The oracle would take minutes over all of it, so it is asked about both ends and slices between.
        for (long offset = 0; offset <= 50_000_000; offset += 2_500_000) {
            long from = start + Math.max(0, offset - 5000);
            long to = from + 5000;
            long[] slice =
                    LongStream.of(primes).filter(p -> p >= from && p <= to).toArray();
            assertArrayEquals(Oracle.primes(from, to), slice, "from " + from);
        }
    }

    @Test
    @Tag("slow")
    void countsAlikeOnBothSidesOfTheLargestCountingRoot() {
        long beyond = Tuning.DEFAULT.maxCountingRoot() + 1L;
        long stop = beyond * beyond;
        long start = stop - 1_000_000_000;
        assertEquals(30, new Segment(start, stop - 1).countingModulus(Tuning.DEFAULT));
        assertEquals(0, new Segment(start, stop).countingModulus(Tuning.DEFAULT));
        assertEquals(sieve.count(start, stop - 1), sieve.count(start, stop));
    }
}

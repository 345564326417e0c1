package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.WindowSieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.Oracle;
import org.sieveatlas.testkit.SieveContract;

class PritchardSegmentedTest implements SieveContract {
    @Override
    public WindowSieve sieve() {
        return new PritchardSegmented();
    }

    @Test
    void crossesSegmentBySegmentAndPrimeByPrime() {
        // The wheel is 6, so 5 and 7 sieve, in the segments 2 to 11, 12 to 21 and so on.
        assertEquals("25 35 49 55 65 77 85 91 95", Crossings.of(sieve(), 100).order());
        assertEquals(10, Step.ofKind("segment", sieve(), 100).size());
    }

    @ParameterizedTest
    @CsvSource({"3, 0", "4, 1", "35, 1", "36, 2", "899, 2", "900, 3", "44099, 3", "44100, 4"})
    void theWheelGrowsWithTheRootOfTheStop(int n, int wheelPrimes) {
        assertEquals(wheelPrimes, Step.ofKind("skip", sieve(), n).size());
    }

    @ParameterizedTest
    @CsvSource({"1000, 5", "10000, 5", "100000, 7", "1000000, 7"})
    void crossesOnceForEachSievingPrimeAndCofactorOnTheWheel(int n, int lastWheelPrime) {
        long pairs = 0;
        for (long p : Oracle.primes(lastWheelPrime + 1, Bounds.floorSqrt(n))) {
            pairs += LongStream.rangeClosed(p, n / p)
                    .filter(f -> Numbers.lp(f) > lastWheelPrime)
                    .count();
        }
        assertEquals(pairs, Crossings.of(sieve(), n).count());
    }

    @Test
    void keepsItsInvariant() {
        IntStream limits = IntStream.concat(IntStream.rangeClosed(0, 200), IntStream.of(899, 900, 2_000));
        Invariant.assertHolds(sieve(), limits, n -> new SegmentInvariant(0, n));
    }

    @Test
    void keepsItsInvariantInEveryWindow() {
        for (int start = 0; start <= 170; start++) {
            List<Step> steps = new ArrayList<>();
            assertEquals(Oracle.primes(start, 169).length, sieve().count(start, 169, Step.recorder(steps)));
            new SegmentInvariant(start, 169).replay(steps);
        }
    }

    @Test
    void theInvariantNoticesALostStep() {
        Invariant.assertNoticesLoss(sieve(), 200, n -> new SegmentInvariant(0, n), "segment", "round", "cross");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 29, 30, 31})
    void tinySegmentsLoseNothingAtTheirBorders(int size) {
        WindowSieve tiny = new PritchardSegmented(root -> size);
        Invariant.assertHolds(tiny, IntStream.of(121, 1_000), n -> new SegmentInvariant(0, n));
        assertEquals(
                "segment[2, " + (size + 1) + "]",
                Step.ofKind("segment", tiny, 1_000).get(0));
        assertArrayEquals(Oracle.primes(999_000, 1_001_000), tiny.primes(999_000, 1_001_000));
    }

    @Test
    void segmentsFollowTheRootThenTheCacheThenTheSievingPrimes() {
        assertEquals(1_000, PritchardSegmented.segmentSize(1_000));
        assertEquals(256 * 1024, PritchardSegmented.segmentSize(1_000_000));
        assertTrue(PritchardSegmented.segmentSize(1_000_000_000) >= 50_847_534);
    }

    @Test
    @Tag("slow")
    void sievesTheWindowAtItsLimit() {
        long limit = sieve().description().maxLimit();
        assertArrayEquals(Oracle.primes(limit - 100_000, limit), sieve().primes(limit - 100_000, limit));
    }

    /** In each segment, each sieving prime resumes at its least cofactor that reaches it, and misses none. */
    private static final class SegmentInvariant extends Invariant {
        private final Deque<String> due = new ArrayDeque<>();
        private final long firstSievingPrime;
        private long nextLow;

        SegmentInvariant(int start, int n) {
            super(n);
            nextLow = Math.max(2, start);
            long root = Bounds.floorSqrt(n);
            long p = 2;
            while (!Oracle.isPrime(p) || Numbers.productOfPrimesBelow(p + 1, root + 1) <= root) {
                p++;
            }
            firstSievingPrime = p;
        }

        @Override
        public void segment(long low, long high) {
            assertTrue(due.isEmpty(), () -> "steps are missing: " + due);
            assertEquals(nextLow, low, "the segment's start");
            nextLow = high + 1;
            for (long p : Oracle.primes(firstSievingPrime, Bounds.floorSqrt(high))) {
                due.add("round " + p);
                for (long f : Numbers.where(p, high / p, w -> p * w >= low && Numbers.lp(w) >= firstSievingPrime)) {
                    due.add(p * f + " by " + p);
                }
            }
        }

        @Override
        public void round(long p) {
            assertEquals(due.poll(), "round " + p);
        }

        @Override
        public void cross(long x, long p) {
            assertEquals(due.poll(), x + " by " + p);
        }

        @Override
        void finish() {
            assertTrue(due.isEmpty(), () -> "steps are missing: " + due);
            assertEquals(Math.max(2, n + 1), nextLow, "the number after the last segment");
        }
    }
}

package org.sieveatlas.eratosthenes.library.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.TunedEratosthenes;
import org.sieveatlas.testkit.Oracle;

class TunedCounterTest {
    private static final TunedEratosthenes SIEVE = new TunedEratosthenes();

    private static long count(Plan plan) {
        return new Sweep(plan, fraction -> {}).count();
    }

    /** Any y that is allowed, with segments so short that a small x needs many. */
    private static Plan randomPlan(long x, int threads, int maxWords, SplittableRandom random) {
        int leastY = Math.max(5, Plan.floorCbrt(x));
        int mostY = (int) Bounds.floorSqrt(x);
        int[] choices = {leastY, mostY, random.nextInt(leastY, mostY + 1), Math.min(mostY, 3 * leastY)};
        int y = choices[random.nextInt(choices.length)];
        int wordsPerLeaf = random.nextBoolean() ? 0 : random.nextInt(100);
        return new Plan(x, y, threads, random.nextInt(1, maxWords + 1), random.nextInt(40), wordsPerLeaf);
    }

    @Test
    void isRightAtEverySmallX() {
        int[] pi = KnownCounts.upTo(30_000);
        SplittableRandom random = new SplittableRandom(1985);
        for (int x = 0; x < pi.length; x++) {
            assertEquals(pi[x], TunedCounter.count(x), "at " + x);
            if (x >= Plan.LEAST_X) {
                Plan plan = randomPlan(x, 1, 2, random);
                assertEquals(pi[x], count(plan), plan::toString);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {25, 961, 2400, 29_791, 707_281, 1_000_000})
    void isRightForEveryY(int x) {
        long expected = SIEVE.count(x);
        for (int y = Math.max(5, Plan.floorCbrt(x)); y * y <= x; y++) {
            assertEquals(expected, count(new Plan(x, y, 1, 1, 7, 0)), "y = " + y);
        }
    }

    @Test
    void noPlanChangesTheCountAtRandomX() {
        SplittableRandom random = new SplittableRandom(1996);
        long expected = 0;
        for (long x = 0, next = 30_000; next < 2_000_000_000; next += random.nextLong(1, next / 15)) {
            expected += SIEVE.count(x + 1, next);
            x = next;
            Plan plan = randomPlan(x, random.nextInt(1, 4), 70, random);
            assertEquals(expected, count(plan), plan::toString);
            assertEquals(expected, TunedCounter.count(x), "at " + x);
        }
    }

    /** At these powers of a prime it changes class: it gains products, easy leaves or hard leaves. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void isRightOnBothSidesOfThePowersOfPrimes(int exponent) {
        SplittableRandom random = new SplittableRandom(exponent);
        long reached = 0;
        long below = 0;
        for (long p : Oracle.primes(7, Math.min(1000, (long) Math.pow(3e8, 1.0 / exponent)))) {
            long power = BigInteger.valueOf(p).pow(exponent).longValueExact();
            below += SIEVE.count(reached + 1, power);
            reached = power;
            // For an odd p, the power and its two neighbours are all composite.
            for (long x = power - 1; x <= power + 1; x++) {
                Plan plan = randomPlan(x, 1, 20, random);
                assertEquals(below, count(plan), plan::toString);
                assertEquals(below, TunedCounter.count(x), "at " + x);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "125, 30",
        "8167, 1025",
        "1073000000, 54364433",
        "9999999999, 455052511",
        "10000000000, 455052511",
        "100000000000, 4118054813",
        "999999999988, 37607912017",
        "999999999989, 37607912018",
        "1000000000000, 37607912018",
        "1000006000008, 37608128827",
        "1000006000009, 37608128827",
        "1000036000099, 37609214345",
        "1002101470342, 37683964810",
        "1002101470343, 37683964810",
        "1036488922561, 38927610438",
        "1099511627776, 41203088796",
        "10000000000000, 346065536839",
        "100000000000000, 3204941750802"
    })
    void givesKnownCounts(long x, long expected) {
        assertEquals(expected, new TunedCounter(2, Long.MAX_VALUE).count(x, fraction -> {}));
    }

    /** The last is OEIS A007053. */
    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "1000000000000000, 29844570422669",
        "1125899906842624, 33483379603407",
        "9007199254740993, 252252704148404",
        "10000000000000000, 279238341033925",
        "100000000000000000, 2623557157654233",
        "1000000000000000000, 24739954287740860",
        "9223372036854775807, 216289611853439384"
    })
    void givesLargeKnownCounts(long x, long expected) {
        givesKnownCounts(x, expected);
    }

    @Test
    void aReciprocalDividesExactlyUpToItsLimit() {
        SplittableRandom random = new SplittableRandom(53);
        for (int i = 0; i < 100_000; i++) {
            int power = 1 << random.nextInt(2, 31);
            int[] choices = {power - 1, power + 1, random.nextInt(3, power) | 1};
            int d = choices[i % 3];
            Reciprocals reciprocal = new Reciprocals(new int[] {d});
            long multiple = ((1L << random.nextInt(45, 63)) / d - random.nextInt(1000)) * d;
            assertEquals(multiple / d, reciprocal.divide(multiple, 0));
            assertEquals(multiple / d - 1, reciprocal.divide(multiple - 1, 0));
        }
    }

    @Test
    void takesExactCubeRoots() {
        for (long root = 2; root < 1 << 21; root += 1 + root / 1000) {
            assertEquals(root, Plan.floorCbrt(root * root * root));
            assertEquals(root - 1, Plan.floorCbrt(root * root * root - 1));
        }
        assertEquals((1 << 21) - 1, Plan.floorCbrt(Long.MAX_VALUE));
    }

    @Test
    void refusesBadArguments() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> TunedCounter.count(-7))
                .getMessage()
                .startsWith("-7 is negative"));
        assertThrows(IllegalArgumentException.class, () -> new TunedCounter(0, 1 << 20));
    }
}

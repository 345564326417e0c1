package org.sieveatlas.eratosthenes.tuned;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sieveatlas.api.Probe;
import org.sieveatlas.testkit.Oracle;

class TunedTupletsTest {
    /** With tiny segments, tuplets cross the borders of planes, bitmaps and the wheel's turns again and again. */
    @ParameterizedTest
    @EnumSource(Tuplet.class)
    void planesAndBitmapsFindWhatTheListOfPrimesShows(Tuplet tuplet) {
        long[] primes = Oracle.primes(0, 100_000);
        SplittableRandom random = new SplittableRandom(1849);
        for (int trial = 0; trial < (Boolean.getBoolean("ci") ? 200 : 50); trial++) {
            // Ends at or beside a prime, where a tuplet may just fit or just not.
            long start = primes[random.nextInt(primes.length / 4)] + random.nextInt(2);
            long stop = primes[random.nextInt(primes.length)] - random.nextInt(2);
            List<Long> expected = new ArrayList<>();
            Arrays.stream(primes).filter(p -> start <= p && p <= stop).forEach(tuplet.finder(expected::add));
            Engine engine = new Engine(1 + trial % 3, Long.MAX_VALUE, TunedBordersTest.TINY);
            List<Long> listed = new ArrayList<>();
            engine.find(tuplet, start, stop, listed::add, Probe.NONE);
            assertEquals(expected, listed);
            assertEquals(expected.size(), engine.find(tuplet, start, stop, null, Probe.NONE), start + " " + stop);
        }
    }
}

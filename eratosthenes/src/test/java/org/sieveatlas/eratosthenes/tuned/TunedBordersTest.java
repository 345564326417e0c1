package org.sieveatlas.eratosthenes.tuned;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sieveatlas.eratosthenes.tuned.TunedEratosthenesTest.assertWindow;

import java.util.SplittableRandom;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.eratosthenes.tuned.planes.PlaneTuning;
import org.sieveatlas.testkit.SieveContract;

/** The contract again, with tiles, planes and buckets so small that little windows cross all their borders. */
class TunedBordersTest implements SieveContract {
    static final Tuning TINY = new Tuning(new PlaneTuning(128, 384, 450, 600), 1000, 2000, 7, 4, 4, 1000);

    @Override
    public Sieve sieve() {
        return new RetunedSieve(1, TINY);
    }

    private static Tuning randomTuning(SplittableRandom random) {
        int smallLimit = random.nextInt(300, 1500);
        return new Tuning(
                new PlaneTuning(
                        64 * random.nextInt(1, 5),
                        64 * random.nextInt(1, 20),
                        smallLimit,
                        smallLimit + random.nextInt(2000)),
                random.nextInt(64, 8000),
                random.nextInt(20_000),
                random.nextInt(6, 14),
                random.nextInt(1, 100),
                random.nextInt(1, 100),
                random.nextInt(1, 50_000));
    }

    @RepeatedTest(100)
    void noTuningChangesThePrimes(RepetitionInfo repetition) {
        SplittableRandom random = new SplittableRandom(repetition.getCurrentRepetition());
        RetunedSieve sieve = new RetunedSieve(random.nextInt(1, 4), randomTuning(random));
        long start = random.nextLong(1L << random.nextInt(10, 40));
        assertWindow(sieve, start, start + random.nextLong(60_000));
    }

    /** Pieces this wide are counted on every wheel. */
    @RepeatedTest(5)
    void randomPiecesAddUpToAKnownCount(RepetitionInfo repetition) {
        SplittableRandom random = new SplittableRandom(repetition.getCurrentRepetition());
        long stop = 20_831_533;
        long total = 0;
        for (long start = 0; start <= stop; ) {
            long last = Math.min(stop, start + random.nextLong(1L << random.nextInt(25)));
            total += new RetunedSieve(1, randomTuning(random)).count(start, last);
            start = last + 1;
        }
        assertEquals(1_319_946, total);
    }

    @Test
    void windowsMayStartAndStopAtAnyResidue() {
        RetunedSieve sieve = new RetunedSieve(1, TINY);
        for (int d = 0; d < 240; d++) {
            assertWindow(sieve, 5_000 + d, 17_000);
            assertWindow(sieve, 5_000, 17_000 + d);
        }
    }
}

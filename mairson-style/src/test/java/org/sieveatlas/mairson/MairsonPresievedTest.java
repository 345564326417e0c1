package org.sieveatlas.mairson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.Oracle;
import org.sieveatlas.testkit.SieveContract;
import org.sieveatlas.testkit.checks.Transcript;

class MairsonPresievedTest implements SieveContract {
    @Override
    public Sieve sieve() {
        return new MairsonPresieved();
    }

    @Test
    void declaresItsWheelAndItsTableBesideTheLinks() {
        long links = new MairsonBackward().description().bytesNeeded(1_000_000);
        assertEquals(links + 30_030 + 4 * 293, sieve().description().bytesNeeded(1_000_000));
    }

    @Test
    void crossesOnlyWhatTheWheelLeaves() {
        assertEquals("95 85 65 55 35 25 91 77 49", Crossings.of(sieve(), 100).order());
    }

    @Test
    void tabulatesOnlyAsFarAsTheGapsItMeets() {
        assertEquals(
                "skip 2, skip 3, round 5, times[1]=5, times[2]=10, times[3]=15, times[4]=20, "
                        + "cross 35, 31->37, cross 25, 23->29",
                Transcript.of(sieve(), 36));
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1",
        "2, 2",
        "16, 2",
        "17, 6",
        "150, 6",
        "151, 30",
        "1000000, 30030",
        "100000000, 510510",
        "2147483637, 9699690"
    })
    void takesTheLargestPrimorialUpToNOverLnN(int n, int length) {
        assertEquals(length, new Wheel(n).length());
    }

    @ParameterizedTest
    @CsvSource({"1000, 5", "10000, 7", "100000, 11", "1000000, 13"})
    void crossesEachCompositeCoprimeToTheWheel(int n, int wheelPrime) {
        long composites = IntStream.rangeClosed(4, n)
                .filter(x -> !Oracle.isPrime(x) && Oracle.leastPrimeFactor(x) > wheelPrime)
                .count();
        assertEquals(composites, Crossings.of(sieve(), n).count());
    }

    /** The bound on time needs the tables of all rounds together to be small beside the list. */
    @Test
    void spendsLessOnTablesThanOnCrossings() {
        long[] entries = {0};
        sieve().count(1_000_000, new Probe() {
            @Override
            public void cell(String array, long index, long value) {
                entries[0]++;
            }
        });
        assertTrue(10 * entries[0] < Crossings.of(sieve(), 1_000_000).count(), entries[0] + " entries");
    }

    @Test
    void keepsItsInvariantAtEveryStep() {
        RoundChecker.checkEveryN(sieve(), TableChecker::new);
    }

    /** Checks too that each entry of the table is right, and that each step down is one of them. */
    private static final class TableChecker extends BackwardChecker {
        private final List<Long> times = new ArrayList<>();
        private long lastProduct;

        TableChecker(int n) {
            super(n);
        }

        @Override
        public void round(long prime) {
            super.round(prime);
            times.clear();
            lastProduct = 0;
        }

        @Override
        public void cell(String array, long d, long value) {
            times.add(value);
            assertEquals(times.size(), d, where("the next entry"));
            assertEquals(p * d, value, where("times[" + d + "]"));
        }

        @Override
        void checkCrossing(long x) {
            super.checkCrossing(x);
            assertTrue(lastProduct == 0 || times.contains(lastProduct - x), where("the step down to " + x));
            lastProduct = x;
        }
    }
}

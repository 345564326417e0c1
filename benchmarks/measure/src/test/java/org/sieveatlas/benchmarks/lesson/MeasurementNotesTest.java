package org.sieveatlas.benchmarks.lesson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.LongPredicate;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/**
 * Checks the counts by which the pages of the list sieves and wheels explain their measurements. The crossings of a
 * real run go through a {@link CacheModel} that is much smaller than the sieve's array, as a cache is for a large n.
 */
class MeasurementNotesTest {
    private static final int N = 1_000_000;
    private static final int CACHE_LINES = 512;

    private record Traffic(long crossings, long fetches) {
        double fetchesPerCrossing() {
            return (double) fetches / crossings;
        }
    }

    @Test
    void rowsOfPowersFetchFourTimesAsManyLinesAsMairsonsRoundOf2() {
        double rows = traffic("gries-misra-doubly", 4, p -> p == 2).fetches();
        assertEquals(4, rows / traffic("mairson", 4, p -> p == 2).fetches(), 0.2);
    }

    @Test
    void removingBackwardsFetchesTheSameLines() {
        assertEquals(
                1,
                (double) traffic("mairson-backward", 4).fetches()
                        / traffic("mairson", 4).fetches(),
                0.02);
    }

    @Test
    void oneByteForEachNumberFetchesFewerLinesThanOneInt() {
        long ints = traffic("gries-misra-singly", 4).fetches();
        assertTrue(traffic("gries-misra-gaps", 1).fetches() < 0.6 * ints);
        assertTrue(traffic("gries-misra-lazy", 1).fetches() < 0.6 * ints);
    }

    @Test
    void theLinearSieveWritesMostlyInFourRowsAndFetchesFewerLinesThanTheClassic() {
        Traffic linear = traffic("pritchard-linear", 4);
        assertEquals(0.8, (double) traffic("pritchard-linear", 4, p -> p <= 7).crossings() / linear.crossings(), 0.05);
        assertTrue(linear.fetches() < 0.6 * traffic("eratosthenes-classic", 1).fetches());
    }

    @Test
    void aWheelSavesTheCrossingsThatSharedTheirLines() {
        assertTrue(traffic("mairson-backward", 4).fetchesPerCrossing() < 0.5);
        assertTrue(traffic("mairson-presieved", 4).fetchesPerCrossing() > 0.9);
        assertTrue(traffic("pritchard-wheel", 4).fetchesPerCrossing() > 0.9);
        double plain = traffic("pritchard-linear", 4).fetchesPerCrossing();
        assertTrue(traffic("pritchard-linear-wheel", 8.0 / 15).fetchesPerCrossing() > 1.3 * plain);
    }

    @Test
    void almostEveryCrossingOfTheGreatestFactorSieveFetchesALine() {
        assertTrue(traffic("pritchard-gpf", 1).fetchesPerCrossing() > 0.85);
    }

    @Test
    void eulerScansAboutFiveEntriesForEachNumberAtTenThousand() {
        assertEquals(5, eulerScansPerNumber(10_000), 0.5);
    }

    @Test
    void theWheelInsertsAFallingShareOfTheNumbers() {
        assertInsertions(10_000, 0.214, 0.197, 0.187, 0.181);
    }

    @Test
    @Tag("slow")
    void theCountsQuotedForLargeSizesAreRight() {
        assertEquals(86, eulerScansPerNumber(100_000_000), 0.5);
        assertInsertions(100_000_000, 0.172, 0.165);
        long[] visitsAndCrossings = new long[2];
        sieve("pritchard-segmented").count(100_000_000, new Probe() {
            @Override
            public void round(long p) {
                visitsAndCrossings[0]++;
            }

            @Override
            public void cross(long x, long p) {
                visitsAndCrossings[1]++;
            }
        });
        assertEquals(3, (double) visitsAndCrossings[1] / visitsAndCrossings[0], 0.5);
    }

    private static Traffic traffic(String id, double bytesPerNumber) {
        return traffic(id, bytesPerNumber, p -> true);
    }

    private static Traffic traffic(String id, double bytesPerNumber, LongPredicate primes) {
        CacheModel cache = new CacheModel(CACHE_LINES);
        sieve(id).count(N, new Probe() {
            @Override
            public void cross(long x, long p) {
                if (primes.test(p)) {
                    cache.access((long) (x * bytesPerNumber));
                }
            }
        });
        return new Traffic(cache.accesses, cache.misses);
    }

    /** The scan of a round either crosses or copies each entry. The first n - 1 writes only fill the array. */
    private static double eulerScansPerNumber(int n) {
        long[] entries = {1L - n};
        sieve("euler").count(n, new Probe() {
            @Override
            public void cross(long x, long p) {
                entries[0]++;
            }

            @Override
            public void cell(String array, long index, long value) {
                entries[0]++;
            }
        });
        return (double) entries[0] / n;
    }

    /** Checks the share of insertions at {@code first} and at each following power of ten. */
    private static void assertInsertions(long first, double... shares) {
        long n = first;
        for (double share : shares) {
            long[] insertions = {0};
            sieve("pritchard-wheel").count(n, new Probe() {
                @Override
                public void insert(long x) {
                    insertions[0]++;
                }
            });
            assertEquals(share, (double) insertions[0] / n, 0.00051, "at n = " + n);
            n *= 10;
        }
    }

    private static Sieve sieve(String id) {
        return Catalog.load().get(id);
    }
}

package pages;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** Checks the counts that lessons quote to explain their measurements, where the stored costs do not hold them. */
class MeasurementNotesTest {
    @Test
    void theLinearSieveMakesFourWritesInFiveByTheFirstFourPrimes() {
        long[] smallAndAll = new long[2];
        sieve("pritchard-linear").count(1_000_000, new Probe() {
            @Override
            public void cross(long x, long p) {
                smallAndAll[0] += p <= 7 ? 1 : 0;
                smallAndAll[1]++;
            }
        });
        assertEquals(0.8, (double) smallAndAll[0] / smallAndAll[1], 0.05);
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

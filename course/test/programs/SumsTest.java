package programs;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static programs.ByDefinition.firstWrong;
import static programs.ByDefinition.sum;

import java.math.BigInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The programs, formulas and mistakes of the page on sums. */
class SumsTest {
    private static final BigInteger MOD = BigInteger.valueOf(TotientSum.MOD);

    @Test
    void eachProgramAgreesWithAddingTheValues() {
        long mertens = 0;
        long totients = 0;
        long squarefrees = 0;
        for (int n = 0; n <= 1200; n++) {
            assertEquals(mertens, Mertens.mertens(n), "n = " + n);
            assertEquals(totients, TotientSum.totientSum(n), "n = " + n);
            assertEquals(squarefrees, Squarefrees.count(n), "n = " + n);
            mertens += ByDefinition.moebius(n + 1);
            totients += ByDefinition.totient(n + 1);
            squarefrees += Math.abs(ByDefinition.moebius(n + 1));
        }
    }

    @Test
    void listsEachQuotientOnce() {
        for (int n = 0; n <= 300; n++) {
            long dividend = n;
            LongStream all = LongStream.rangeClosed(1, n).map(k -> dividend / k);
            assertArrayEquals(all.distinct().toArray(), Mertens.quotients(n));
        }
    }

    @Test
    void agreesWithKnownValues() {
        assertEquals(1037, Mertens.mertens(10_000_000));
        assertEquals(30_396_356_427_242L % TotientSum.MOD, TotientSum.totientSum(10_000_000));
        assertEquals(607_927_102_274L, Squarefrees.count(1_000_000_000_000L));
    }

    @Test
    @Tag("ci")
    void agreesWithKnownValuesAtTheJudgesLimits() {
        assertEquals(-33_722, Mertens.mertens(10_000_000_000L));
        assertEquals(
                new BigInteger("30396355092886216366").mod(MOD).longValue(), TotientSum.totientSum(10_000_000_000L));
        assertEquals(607_927_101_854_022_750L, Squarefrees.count(1_000_000_000_000_000_000L));
        // Math.sqrt rounds the root of this number up.
        assertEquals(607_927_101_854_022_744L, Squarefrees.count(999_999_999_999_999_989L));
    }

    @Test
    void theHyperbolaCountsTheDivisors() {
        assertEquals(27, hyperbola(10));
        for (int n = 1; n <= 100; n++) {
            assertEquals(sum(n, ByDefinition::divisorCount), hyperbola(n));
        }
        assertEquals(27_785_452_449_086L, hyperbola(1_000_000_000_000L));
    }

    private static long hyperbola(long n) {
        int r = (int) Math.sqrt((double) n);
        return 2 * sum(r, k -> n / k) - (long) r * r;
    }

    @Test
    void theEquationWithWeightsHolds() {
        for (int v = 1; v <= 60; v++) {
            int n = v;
            assertEquals(v * (v + 1L) * (2 * v + 1) / 6, sum(v, k -> k * sum(n / k, x -> x * ByDefinition.totient(x))));
        }
    }

    @Test
    void theMistakesOfThePageFirstShowWhereItSays() {
        assertEquals(2, firstWrong(n -> findsMertens(n, true, false)));
        assertEquals(3, firstWrong(n -> findsMertens(n, false, true)));

        // Every other entry has a smaller v than n, and so a smaller product.
        assertTrue(startsAtTheRightSum(3_037_000_499L));
        assertFalse(startsAtTheRightSum(3_037_000_500L));
    }

    private static boolean startsAtTheRightSum(long v) {
        BigInteger exact =
                BigInteger.valueOf(v).multiply(BigInteger.valueOf(v + 1)).shiftRight(1);
        return Math.floorMod(v * (v + 1) / 2, TotientSum.MOD) == exact.mod(MOD).intValue();
    }

    private static boolean findsMertens(int n, boolean downwards, boolean onceForEachRun) {
        long[] values = Mertens.quotients(n);
        long[] sums = new long[n + 1];
        for (int i = 0; i < values.length; i++) {
            int v = (int) values[downwards ? i : values.length - 1 - i];
            sums[v] = 1;
            for (int k = 2; k <= v; k = onceForEachRun ? v / (v / k) + 1 : k + 1) {
                sums[v] -= sums[v / k];
            }
        }
        return sums[n] == sum(n, ByDefinition::moebius);
    }
}

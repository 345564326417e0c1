package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.SieveContract;

class PritchardWheelBitmapTest implements SieveContract {
    @Override
    public Sieve sieve() {
        return new PritchardWheelBitmap();
    }

    /** Returns the k for which x is above length / p^(k + 1) and at most length / p^k, in the round of p = lp(x). */
    private static int band(long x, int n) {
        long p = Numbers.lp(x);
        long length = Numbers.productOfPrimesBelow(p + 1, n);
        return (int) LongStream.iterate(x * p, y -> y <= length, y -> y * p).count();
    }

    @Test
    void clearsTheProductsThatAreCofactorsAfterTheRest() {
        int n = 40_000;
        Comparator<Long> order =
                Comparator.comparing(Numbers::lp).thenComparing(x -> band(x, n)).thenComparing(x -> x);
        List<Long> beyondTheFirstByte =
                WheelInvariant.compositesMet(n).stream().filter(x -> x > 30).toList();
        assertEquals(
                Numbers.inOrder(beyondTheFirstByte, order),
                Crossings.of(sieve(), n).order());
    }

    @ParameterizedTest
    @CsvSource({"100, 4", "1000, 71", "10000, 907", "100000, 10128", "1000000, 108325"})
    void crossesWhatTheLinkedWheelDoesExcept25(int n, int linkedWheelCrossings) {
        assertEquals(linkedWheelCrossings - 1, Crossings.of(sieve(), n).count());
    }

    @Test
    void hasARoundForEachPrimeFromSevenToTheRoot() {
        List<Long> rounds = new ArrayList<>();
        sieve().count(361, new Probe() {
            @Override
            public void round(long p) {
                rounds.add(p);
            }
        });
        assertEquals(List.of(7L, 11L, 13L, 17L, 19L), rounds);
    }

    @Test
    void keepsItsInvariant() {
        IntStream limits =
                IntStream.concat(IntStream.rangeClosed(0, 500), IntStream.of(2_309, 2_310, 2_311, 4_913, 30_031));
        Invariant.assertHolds(sieve(), limits, n -> new WheelInvariant(n, 30));
    }

    @Test
    void theInvariantNoticesALostStep() {
        Invariant.assertNoticesLoss(sieve(), 250, n -> new WheelInvariant(n, 30), "roll", "insert", "cross");
    }
}

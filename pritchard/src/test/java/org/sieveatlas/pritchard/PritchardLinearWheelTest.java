package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.Oracle;
import org.sieveatlas.testkit.SieveContract;

class PritchardLinearWheelTest implements SieveContract {
    @Override
    public Sieve sieve() {
        return new PritchardLinearWheel();
    }

    @Test
    void writesEachCompositeOnTheWheelOnceInOrderOfCofactor() {
        assertEquals(
                Numbers.inOrder(Numbers.composites(50_000, x -> Numbers.lp(x) > 5), PritchardLinearTest.BY_COFACTOR),
                Crossings.of(sieve(), 50_000).order());
    }

    @Test
    void keepsItsInvariant() {
        Invariant.assertHolds(
                sieve(),
                IntStream.concat(IntStream.rangeClosed(0, 400), IntStream.of(1331, 2310)),
                SpokeInvariant::new);
    }

    @Test
    void theInvariantNoticesALostStep() {
        Invariant.assertNoticesLoss(sieve(), 350, SpokeInvariant::new, "round", "cross", "cell");
    }

    @Test
    @Tag("slow")
    void factorsTheLargestIntsAndTheSquaresThatNeedSixteenBits() {
        FactorTable table = new PritchardLinearWheel().factorTable(Integer.MAX_VALUE);
        for (long x = Integer.MAX_VALUE - 100_000; x <= Integer.MAX_VALUE; x++) {
            assertEquals(Numbers.lp(x), table.leastPrimeFactor((int) x));
        }
        for (long p : Oracle.primes(32_000, 46_340)) {
            assertEquals(p, table.leastPrimeFactor((int) (p * p)));
        }
    }

    /** Before round f, just the spokes of composites whose cofactor is below f hold a least prime factor. */
    private static final class SpokeInvariant extends Invariant {
        private final List<Long> spokes = Numbers.where(1, n, x -> x == 1 || Numbers.lp(x) > 5);
        private final List<Long> rounds = new ArrayList<>();

        SpokeInvariant(int n) {
            super(n);
        }

        @Override
        public void round(long f) {
            rounds.add(f);
            checkBefore(f);
        }

        @Override
        void finish() {
            assertEquals(Numbers.where(7, n / 7, spokes::contains), rounds, "the rounds");
            checkBefore(n);
        }

        private void checkBefore(long f) {
            expectCrossed(x -> Numbers.lp(x) > 5 && Numbers.cofactor(x) < f);
            for (int i = 0; i < spokes.size(); i++) {
                long x = spokes.get(i);
                expectCell("lp by spoke", i, crossed.contains(x) ? Numbers.lp(x) : 0);
            }
        }
    }
}

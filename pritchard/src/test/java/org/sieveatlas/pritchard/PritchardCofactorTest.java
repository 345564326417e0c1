package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.SieveContract;

class PritchardCofactorTest implements SieveContract {
    @Override
    public Sieve sieve() {
        return new PritchardCofactor();
    }

    @Test
    void crossesInOrderOfCofactor() {
        assertEquals(
                Numbers.inOrder(Numbers.composites(5_000, x -> true), PritchardLinearTest.BY_COFACTOR),
                Crossings.of(sieve(), 5_000).order());
    }

    @Test
    void keepsItsInvariant() {
        Invariant.assertHolds(sieve(), IntStream.rangeClosed(0, 100), CofactorInvariant::new);
    }

    @Test
    void theInvariantNoticesALostStep() {
        Invariant.assertNoticesLoss(sieve(), 30, CofactorInvariant::new, "round", "cross", "cell");
    }

    /** The parent's invariant, and the cofactor is known wherever the least prime factor is. */
    private static final class CofactorInvariant extends LinearInvariant {
        CofactorInvariant(int n) {
            super(n);
        }

        @Override
        void expectEntry(long x, boolean known) {
            super.expectEntry(x, known);
            expectCell("co", x, known ? Numbers.cofactor(x) : 0);
        }
    }
}

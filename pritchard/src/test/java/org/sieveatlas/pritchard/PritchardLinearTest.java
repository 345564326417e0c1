package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.SieveContract;

class PritchardLinearTest implements SieveContract {
    /** The order of the linear sieve: by cofactor, and then by least prime factor. */
    static final Comparator<Long> BY_COFACTOR =
            Comparator.comparing(Numbers::cofactor).thenComparing(Numbers::lp);

    @Override
    public Sieve sieve() {
        return new PritchardLinear();
    }

    @Test
    void crossesInOrderOfCofactor() {
        assertEquals(
                "4 6 9 8 10 15 25 12 14 21 16 18 27 20 22 24 26 28 30",
                Crossings.of(sieve(), 30).order());
        assertEquals(
                Numbers.inOrder(Numbers.composites(5_000, x -> true), BY_COFACTOR),
                Crossings.of(sieve(), 5_000).order());
    }

    @ParameterizedTest
    @CsvSource({"100, 74", "1000, 831", "10000, 8770", "100000, 90407", "1000000, 921501"})
    void crossesOnceForEachComposite(int n, int composites) {
        assertEquals(composites, Crossings.of(sieve(), n).count());
    }

    @Test
    void keepsItsInvariant() {
        Invariant.assertHolds(sieve(), IntStream.rangeClosed(0, 125), LinearInvariant::new);
    }

    @Test
    void theInvariantNoticesALostStep() {
        Invariant.assertNoticesLoss(sieve(), 30, LinearInvariant::new, "round", "cross", "cell");
    }
}

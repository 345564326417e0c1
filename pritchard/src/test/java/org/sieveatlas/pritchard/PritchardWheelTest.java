package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.SieveContract;

class PritchardWheelTest implements SieveContract {
    @Override
    public Sieve sieve() {
        return new PritchardWheel();
    }

    @Test
    void insertsFortyTwoNumbersAndRemovesEightCompositesTo150() {
        assertEquals(42, Step.ofKind("insert", sieve(), 150).size());
        assertEquals("25 133 119 91 77 49 143 121", Crossings.of(sieve(), 150).order());
        assertEquals(List.of("skip[2]"), Step.ofKind("skip", sieve(), 150));
        assertEquals(List.of("round[3]", "round[5]", "round[7]", "round[11]"), Step.ofKind("round", sieve(), 150));
        assertEquals(List.of("roll[2, 6]", "roll[6, 30]", "roll[30, 150]"), Step.ofKind("roll", sieve(), 150));
    }

    @Test
    void removesEachRoundsProductsFromTheTopDown() {
        Comparator<Long> order = Comparator.comparing(Numbers::lp).thenComparing(Comparator.reverseOrder());
        assertEquals(
                Numbers.inOrder(WheelInvariant.compositesMet(40_000), order),
                Crossings.of(sieve(), 40_000).order());
    }

    @ParameterizedTest
    @CsvSource({"100, 4", "1000, 71", "10000, 907", "100000, 10128", "1000000, 108325"})
    void crossesFewComposites(int n, int crossings) {
        assertEquals(crossings, Crossings.of(sieve(), n).count());
    }

    @Test
    void keepsItsInvariant() {
        Invariant.assertHolds(
                sieve(),
                IntStream.concat(IntStream.rangeClosed(0, 400), IntStream.rangeClosed(2_309, 2_311)),
                ListInvariant::new);
    }

    @Test
    void theInvariantNoticesALostStep() {
        Invariant.assertNoticesLoss(sieve(), 150, ListInvariant::new, "roll", "insert", "cross");
    }

    @Test
    void theInvariantNoticesALostLink() {
        List<Step> steps = new ArrayList<>(Step.allOf(sieve(), 150));
        assertTrue(steps.removeIf(step -> step.toString().equals("link[47, 53]")));
        assertThrows(AssertionError.class, () -> new ListInvariant(150).replay(steps));
    }

    /** The wheel's invariant, and the links lead through the members in order. */
    private static final class ListInvariant extends WheelInvariant {
        private final Map<Long, Long> successor = new HashMap<>();

        ListInvariant(int n) {
            super(n, 2);
        }

        @Override
        public void link(long from, long to) {
            successor.put(from, to);
        }

        @Override
        void expectMembers(List<Long> expected) {
            super.expectMembers(expected);
            assertEquals(
                    expected,
                    Stream.iterate(1L, w -> w != null && w <= n, successor::get)
                            .limit(n)
                            .toList(),
                    "the list");
        }
    }
}

package org.sieveatlas.mairson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.checks.Transcript;

class MairsonTest implements LinearContract {
    @Override
    public Sieve sieve() {
        return new Mairson();
    }

    @Test
    void crossesEachRoundUpwards() {
        assertEquals(
                "4 6 8 10 12 14 16 18 20 22 24 26 28 30 9 15 21 27 25",
                Crossings.of(sieve(), 30).order());
    }

    @Test
    void fillsTheBufferBeforeItUnlinks() {
        assertEquals(
                "round 2, buffer+4, buffer+6, buffer-4, cross 4, 3->5, buffer-6, cross 6, 5->7",
                Transcript.of(sieve(), 6));
    }

    @Test
    void keepsItsInvariantAtEveryStep() {
        RoundChecker.checkEveryN(sieve(), BufferChecker::new);
    }

    @Test
    void theCheckerCatchesASieveWithNoBuffer() {
        assertThrows(AssertionError.class, () -> RoundChecker.checkEveryN(new MairsonBackward(), BufferChecker::new));
    }

    /** While it fills, the buffer holds the least of the round's products; while it empties, all that are left. */
    private static final class BufferChecker extends ListChecker {
        private final List<Long> buffer = new ArrayList<>();
        private long popped;

        BufferChecker(int n) {
            super(n);
        }

        @Override
        public void push(String stack, long slot, long x) {
            assertTrue(inList(x) && inList(x / p), where("the product " + x + " and its cofactor"));
            buffer.add(x);
            assertEquals(List.copyOf(due.headSet(x, true)), buffer, where("the filling buffer"));
        }

        @Override
        public void pop(String stack, long slot, long x) {
            assertEquals(List.copyOf(due), buffer, where("the emptying buffer"));
            popped = buffer.remove(0);
            assertEquals(popped, x, where("the head of the buffer"));
        }

        @Override
        void checkCrossing(long x) {
            assertEquals(popped, x, where("the number crossed"));
        }
    }
}

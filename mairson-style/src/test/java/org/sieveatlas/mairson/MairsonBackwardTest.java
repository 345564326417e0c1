package org.sieveatlas.mairson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.checks.Transcript;

class MairsonBackwardTest implements LinearContract {
    @Override
    public Sieve sieve() {
        return new MairsonBackward();
    }

    @Test
    void crossesEachRoundDownwards() {
        assertEquals(
                "30 28 26 24 22 20 18 16 14 12 10 8 6 4 27 21 15 9 25",
                Crossings.of(sieve(), 30).order());
    }

    @Test
    void unlinksAtOnce() {
        assertEquals("round 2, cross 6, 5->7, cross 4, 3->5", Transcript.of(sieve(), 6));
    }

    @Test
    void keepsItsInvariantAtEveryStep() {
        RoundChecker.checkEveryN(sieve(), BackwardChecker::new);
    }

    @Test
    void theCheckerCatchesASieveThatGoesUpwards() {
        assertThrows(AssertionError.class, () -> RoundChecker.checkEveryN(new Mairson(), BackwardChecker::new));
    }
}

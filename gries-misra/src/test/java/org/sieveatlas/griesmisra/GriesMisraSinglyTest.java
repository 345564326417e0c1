package org.sieveatlas.griesmisra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.Transcript;

class GriesMisraSinglyTest implements GriesMisraContract {
    @Override
    public Sieve sieve() {
        return new GriesMisraSingly();
    }

    @Test
    void runsAlgorithm2OnOneArray() {
        assertEquals("s[2]=3, s[3]=4, s[4]=5, round 2, cross 4, s[3]=5, s[4]=3, 3->5", Transcript.of(sieve(), 4));
    }
}

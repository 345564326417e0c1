package org.sieveatlas.griesmisra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.Transcript;

class GriesMisraDoublyTest implements GriesMisraContract {
    @Override
    public Sieve sieve() {
        return new GriesMisraDoubly();
    }

    @Test
    void runsAlgorithm2OnTwoArrays() {
        assertEquals(
                "succ[2]=3, pred[3]=2, succ[3]=4, pred[4]=3, succ[4]=5, pred[5]=4, "
                        + "round 2, cross 4, succ[3]=5, pred[5]=3, 3->5",
                Transcript.of(sieve(), 4));
    }
}

package org.sieveatlas.griesmisra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.Transcript;

class GriesMisraLazyTest implements GriesMisraContract {
    @Override
    public Sieve sieve() {
        return new GriesMisraLazy();
    }

    @Test
    void repairsALinkOnlyWhenItIsFollowed() {
        assertEquals(
                "s[2]=3, s[3]=4, s[4]=5, s[5]=6, s[6]=7, round 2, cross 4, cross 6, s[3]=5, 3->5, s[5]=7, 5->7",
                Transcript.of(sieve(), 6));
    }

    /** Each turn of the loop in {@code next} reports one link, so the links count its work. */
    @ParameterizedTest
    @CsvSource({"100, 74", "1000, 831", "10000, 8770", "100000, 90407", "1000000, 921501"})
    void stepsOverEachCompositeExactlyOnce(int n, long composites) {
        long[] turns = {0};
        sieve().count(n, new Probe() {
            @Override
            public void link(long from, long to) {
                turns[0]++;
            }
        });
        assertEquals(composites, turns[0]);
    }
}

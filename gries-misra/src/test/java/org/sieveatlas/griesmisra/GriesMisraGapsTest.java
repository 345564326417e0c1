package org.sieveatlas.griesmisra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Oracle;
import org.sieveatlas.testkit.checks.Transcript;

class GriesMisraGapsTest implements GriesMisraContract {
    @Override
    public Sieve sieve() {
        return new GriesMisraGaps();
    }

    @Test
    void runsAlgorithm2OnDistances() {
        assertEquals(
                "gap[2]=1, gap[3]=1, gap[4]=1, round 2, cross 4, gap[3]=2, gap[4]=2, 3->5", Transcript.of(sieve(), 4));
    }

    @Test
    void stopsWhereTheAnchorIs255PastAPrime() {
        assertEquals(436_273_263, sieve().description().maxLimit());
        assertArrayEquals(new long[] {436_273_009, 436_273_291}, Oracle.primes(436_273_009, 436_273_291));
        assertEquals(255, sieve().description().maxLimit() + 1 - 436_273_009);
    }

    @Test
    void holdsAGapOf255ButNot256() {
        SurvivorSet s = new GapSet(300, Probe.NONE);
        IntStream.rangeClosed(3, 256).forEach(s::remove);
        assertEquals(257, s.next(2));
        s.remove(257);
        assertEquals(2, s.next(2));
    }

    @Test
    @Tag("slow")
    void wouldNeverEndOnePastItsLimit() {
        int n = GapSet.MAX_N + 1;
        SurvivorSet s = new GapSet(n, Probe.NONE);
        Algorithm2.run(n, s, Probe.NONE);
        assertEquals(436_273_009, s.next(436_273_009));
    }
}

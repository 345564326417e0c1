package org.sieveatlas.griesmisra;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.Transcript;

class GriesMisraGuardedTest implements GriesMisraContract {
    @Override
    public Sieve sieve() {
        return new GriesMisraGuarded();
    }

    @Test
    void reproducesTableI() {
        Map<String, StringJoiner> rows = new LinkedHashMap<>();
        sieve().trace(27, new Probe() {
            private StringJoiner row;

            @Override
            public void triple(long p, long q, long k, long x) {
                row = rows.computeIfAbsent("(" + p + "," + q + "): ", pair -> new StringJoiner(" ", pair, ""));
            }

            @Override
            public void cross(long x, long p) {
                row.add(Long.toString(x));
            }
        });
        assertEquals(
                "(2,2): 4 8 16; (2,3): 6 12 24; (2,5): 10 20; (2,7): 14; (2,9): 18; (2,11): 22; (2,13): 26; "
                        + "(3,3): 9 27; (3,5): 15; (3,7): 21; (5,5): 25",
                rows.values().stream().map(StringJoiner::toString).collect(joining("; ")));
    }

    @Test
    void runsAlgorithm1OnOneArray() {
        assertEquals(
                "s[2]=3, s[3]=4, s[4]=5, round 2, 4=2^1*2, cross 4, s[3]=5, s[4]=3, 3->5, 8=2^2*2",
                Transcript.of(sieve(), 4));
    }

    @Test
    void takesNoStepWhereTheInvariantCannotHold() {
        assertEquals("s[2]=3, s[3]=4", Transcript.of(sieve(), 3));
    }
}

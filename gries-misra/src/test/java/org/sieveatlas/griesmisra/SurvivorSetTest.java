package org.sieveatlas.griesmisra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each set on its own, under removals in any order, against a {@link TreeSet}. */
class SurvivorSetTest {
    /** Small enough that no gap can outgrow a byte. */
    private static final int N = 200;

    @ParameterizedTest
    @EnumSource
    void keepsItsRepresentationUnderAnyRemovals(Approach approach) {
        for (int seed = 0; seed < 10; seed++) {
            Cells cells = new Cells(N);
            SurvivorSet set = approach.newSet(N, cells);
            NavigableSet<Integer> model = new TreeSet<>();
            IntStream.rangeClosed(2, N + 1).forEach(model::add);
            List<Integer> removals = new ArrayList<>(model.subSet(3, N + 1));
            Collections.shuffle(removals, new Random(seed));
            for (int removal : removals) {
                set.remove(removal);
                model.remove(removal);
                // Looking only now and then lets the lazy set fall behind.
                if (approach != Approach.LAZY || model.size() % 16 == 2) {
                    model.headSet(N + 1).forEach(i -> checkLink(approach, set, cells, i, model.higher(i)));
                }
            }
        }
    }

    private static void checkLink(Approach approach, SurvivorSet set, Cells cells, int i, int j) {
        String link = "the link from " + i + " to " + j;
        assertEquals(j, set.next(i), link);
        switch (approach) {
            case DOUBLY -> {
                assertEquals(j, cells.get("succ", i), link);
                assertEquals(i, cells.get("pred", j), link);
            }
            case SINGLY -> {
                assertEquals(j, cells.get("s", i), link);
                assertEquals(i, Math.min(j - 1, cells.get("s", j - 1)), link);
            }
            case GAPS -> {
                assertEquals(j - i, cells.get("gap", i), link);
                assertEquals(j - i, cells.get("gap", j - 1), link);
            }
            case LAZY -> assertEquals(j, cells.get("s", i), link);
        }
    }
}

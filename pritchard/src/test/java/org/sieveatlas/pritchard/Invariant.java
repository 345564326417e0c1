package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** A probe that rebuilds a sieve's state from its reports and holds that state to the invariant on its page. */
abstract class Invariant implements Probe {
    final int n;
    final Set<Long> crossed = new TreeSet<>();
    private final Map<String, Long> cells = new HashMap<>();

    Invariant(int n) {
        this.n = n;
    }

    /** Checks the state in which the run ends. */
    abstract void finish();

    @Override
    public void cross(long x, long p) {
        assertTrue(crossed.add(x), () -> x + " is crossed twice");
    }

    @Override
    public void cell(String array, long index, long value) {
        cells.put(array + index, value);
    }

    void expectCell(String array, long index, long value) {
        assertEquals(value, cells.getOrDefault(array + index, 0L), () -> array + "[" + index + "]");
    }

    void expectCrossed(LongPredicate composites) {
        assertEquals(Numbers.composites(n, composites), List.copyOf(crossed), "the numbers crossed");
    }

    /** Runs the sieve under a fresh invariant at each of these n. */
    static void assertHolds(Sieve sieve, IntStream limits, IntFunction<Invariant> invariants) {
        limits.forEach(n -> {
            try {
                invariants.apply(n).replay(Step.allOf(sieve, n));
            } catch (AssertionError broken) {
                throw new AssertionError("at n = " + n + ": " + broken.getMessage(), broken);
            }
        });
    }

    /** Shows that the check can fail: it must notice the loss of any one step of these kinds. */
    static void assertNoticesLoss(Sieve sieve, int n, IntFunction<Invariant> invariants, String... kinds) {
        List<Step> steps = Step.allOf(sieve, n);
        invariants.apply(n).replay(steps);
        for (String kind : kinds) {
            int[] places = IntStream.range(0, steps.size())
                    .filter(i -> steps.get(i).is(kind))
                    .toArray();
            assertTrue(places.length > 0, "no step is a " + kind);
            for (int place : places) {
                List<Step> rest = new ArrayList<>(steps);
                Step lost = rest.remove(place);
                assertThrows(AssertionError.class, () -> invariants.apply(n).replay(rest), "without " + lost);
            }
        }
    }

    void replay(List<Step> steps) {
        steps.forEach(step -> step.tell(this));
        finish();
    }
}

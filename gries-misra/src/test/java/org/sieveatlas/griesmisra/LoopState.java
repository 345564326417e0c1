package org.sieveatlas.griesmisra;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sieveatlas.testkit.Oracle;

/** The variables of Algorithm 1 at the head of its loop, and the paper's statements about them. */
final class LoopState {
    /** The largest n that can be checked. */
    static final int MAX_N = 500;

    /** The triple of each composite, and null for the other numbers. */
    private static final Triple[] TRIPLES = IntStream.rangeClosed(0, MAX_N)
            .mapToObj(z -> z < 4 || Oracle.isPrime(z) ? null : Triple.of(z))
            .toArray(Triple[]::new);

    private final int n;
    private final long p;
    private final long q;
    private final long k;
    private final long x;
    private final BitSet s;
    private final Triple here;

    /** The triples of the composites in S. */
    private final List<Triple> waiting = new ArrayList<>();

    LoopState(int n, long p, long q, long k, long x, BitSet s) {
        this.n = n;
        this.p = p;
        this.q = q;
        this.k = k;
        this.x = x;
        this.s = s;
        here = new Triple(p, q, k);
        for (int z = 4; z <= n; z++) {
            if (TRIPLES[z] != null && s.get(z)) {
                waiting.add(TRIPLES[z]);
            }
        }
    }

    /** Returns the names of the statements that are false here. */
    List<String> falseStatements() {
        Map<String, Boolean> truth = new LinkedHashMap<>();
        // tag::statements[]
        truth.put("P1", prime(p) && 4 <= p * p && p * p <= n);
        truth.put("P2", (p == q || p < lp(q)) && p * q <= n);
        truth.put("P3", 1 <= k);
        truth.put("P4", !prime(x) && Triple.of(x).equals(here));
        truth.put("P5", lacksJustTheCompositesBeforeX());

        long nextQ = next(q); // -1 if there is none
        long nextP = next(p);
        Triple nextRow = new Triple(p, nextQ, 1);
        Triple nextRound = new Triple(nextP, nextP, 1);
        truth.put("Lemma 1", inside(nextQ) && p < lp(nextQ) && comesLater(nextRow));
        truth.put("Lemma 2", x <= n || noneWaitsBefore(nextRow));
        truth.put("Lemma 3", inside(nextP) && prime(nextP) && comesLater(nextRound));
        truth.put("Lemma 4", x <= n || p * nextQ <= n || noneWaitsBefore(nextRound));
        truth.put("Lemma 5", holdsEveryLaterQ());
        // end::statements[]
        truth.values().removeIf(holds -> holds);
        return List.copyOf(truth.keySet());
    }

    /** Returns the bound function t as the paper defines it: the composites of S from x on, plus those after x. */
    int bound() {
        int fromX = 0;
        int afterX = 0;
        for (Triple z : waiting) {
            fromX += here.equals(z) || here.precedes(z) ? 1 : 0;
            afterX += here.precedes(z) ? 1 : 0;
        }
        return fromX + afterX;
    }

    /** Returns the number of the guard that is true, or 0 if none is. */
    int guard() {
        if (x <= n) {
            return 1;
        }
        if (p * next(q) <= n) {
            return 2;
        }
        return next(p) * next(p) <= n ? 3 : 0;
    }

    int compositesLeft() {
        return waiting.size();
    }

    private boolean lacksJustTheCompositesBeforeX() {
        for (int z = 2; z <= n; z++) {
            if (s.get(z) == (TRIPLES[z] != null && TRIPLES[z].precedes(here))) {
                return false;
            }
        }
        return true;
    }

    private boolean noneWaitsBefore(Triple y) {
        return waiting.stream().noneMatch(z -> here.precedes(z) && z.precedes(y));
    }

    /**
     * Lemma 5 speaks of infinitely many composites, but only through their q. A number is the q of a triple after x
     * just if its last row is not before the row of x, since k can be as large as we like.
     */
    private boolean holdsEveryLaterQ() {
        for (int laterQ = s.nextClearBit(2); laterQ <= n; laterQ = s.nextClearBit(laterQ + 1)) {
            long lastP = TRIPLES[laterQ] == null ? laterQ : primeBelow(TRIPLES[laterQ].p());
            if (here.precedes(new Triple(lastP, laterQ, Long.MAX_VALUE))) {
                return false;
            }
        }
        return true;
    }

    /** Returns the greatest prime below {@code prime}, or 1 if there is none. */
    private static long primeBelow(long prime) {
        long below = prime - 1;
        while (below > 1 && !Oracle.isPrime(below)) {
            below--;
        }
        return below;
    }

    /** The paper's next(S, i), which is defined only for a member with a member above it. */
    private long next(long i) {
        return s.get((int) i) ? s.nextSetBit((int) i + 1) : -1;
    }

    private boolean inside(long member) {
        return 2 <= member && member < n;
    }

    private boolean comesLater(Triple y) {
        return here.precedes(y);
    }

    private static boolean prime(long i) {
        return Oracle.isPrime(i);
    }

    private static long lp(long i) {
        return Oracle.leastPrimeFactor(i);
    }

    @Override
    public String toString() {
        return "n = " + n + ", p = " + p + ", q = " + q + ", k = " + k + ", x = " + x;
    }
}

package org.sieveatlas.griesmisra;

import java.util.BitSet;
import java.util.List;
import org.sieveatlas.api.Probe;

/** Executes the paper's proof: holds Algorithm 1, and the real set that it works on, to every statement at every step. */
final class ProofChecker implements Probe {
    private final int n;
    private final SurvivorSet set;
    private LoopState last;
    private int iterations;

    ProofChecker(int n, SurvivorSet set) {
        this.n = n;
        this.set = set;
    }

    @Override
    public void triple(long p, long q, long k, long x) {
        BitSet members = new BitSet();
        set.forEach(n, member -> members.set((int) member));
        LoopState now = new LoopState(n, p, q, k, x, members);
        List<String> broken = now.falseStatements();
        require(broken.isEmpty(), String.join(", ", broken), now);
        require(now.bound() == 2 * now.compositesLeft() - (x <= n ? 1 : 0), "the closed form of t", now);
        if (last != null) {
            iterations++;
            int fall = last.bound() - now.bound();
            require(fall >= 1, "the fall of t", now);
            require(fall == (last.guard() == 1 && x <= n ? 2 : 1), "the size of the fall of t", now);
        }
        last = now;
    }

    /** Checks the state in which the loop ended, and returns how many times it ran. */
    int finish() {
        require(last.guard() == 0 && last.compositesLeft() == 0 && last.bound() == 0, "the result", last);
        return iterations;
    }

    private static void require(boolean holds, String statement, LoopState state) {
        if (!holds) {
            throw new AssertionError(statement + " false at " + state);
        }
    }
}

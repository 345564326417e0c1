package org.sieveatlas.griesmisra;

import org.sieveatlas.api.Probe;

/**
 * Approach 2: one array of successors, with each link back kept in the cell of a removed number. Both operations take
 * constant time; one {@code int} a number.
 *
 * <p>A member i needs a link back only if i - 1 has been removed, and then the cell of i - 1 is free to hold it. No
 * flag says which kind of link a cell holds: a link forwards is above its index, and a link back is below it.
 *
 * @see "gries-misra/src/site/sieves/gries-misra-singly.adoc, which explains the numbered marks in the source"
 */
final class SinglyLinkedSet implements SurvivorSet {
    static final String MEANING =
            "A member's entry holds the next member. A free entry just below a member holds the one before.";

    private final Probe probe;

    // tag::set[]
    // For a member i, s[i] is its successor. If i - 1 has been removed,
    // s[i - 1] is the predecessor of i.
    private final int[] s;

    SinglyLinkedSet(int n, Probe probe) {
        this.probe = probe;
        s = new int[n + 1];
        for (int i = 2; i <= n; i++) {
            write(i, i + 1);
        }
    }

    @Override
    public void remove(int i) {
        // If i - 1 is a member, s[i - 1] = i. If not, it links back, below i - 1.
        int pred = Math.min(i - 1, s[i - 1]); // <1>
        int succ = s[i];
        write(pred, succ); // <2>
        write(succ - 1, pred); // <3>
        probe.link(pred, succ);
    }

    @Override
    public int next(int i) {
        return s[i];
    }

    private void write(int i, int value) {
        s[i] = value;
        probe.cell("s", i, value);
    }
    // end::set[]
}

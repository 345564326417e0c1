package org.sieveatlas.griesmisra;

import org.sieveatlas.api.Probe;

/**
 * Approach 1: a doubly linked list. Both operations take constant time; two {@code int}s a number.
 *
 * <p>The anchor n + 1 follows the last member, and 2 is never removed. So a removed number always has two neighbours,
 * and removing it just joins them.
 *
 * @see "gries-misra/src/site/sieves/gries-misra-doubly.adoc, which explains the numbered marks in the source"
 */
final class DoublyLinkedSet implements SurvivorSet {
    private final Probe probe;

    // tag::set[]
    private final int[] succ; // for a member, the next member or the anchor
    private final int[] pred; // for the anchor or a member above 2, the member before

    DoublyLinkedSet(int n, Probe probe) {
        this.probe = probe;
        succ = new int[n + 1];
        pred = new int[n + 2]; // <1>
        for (int i = 2; i <= n; i++) {
            join(i, i + 1);
        }
    }

    @Override
    public void remove(int i) {
        join(pred[i], succ[i]); // <2>
        probe.link(pred[i], succ[i]);
    }

    @Override
    public int next(int i) {
        return succ[i];
    }

    private void join(int before, int after) {
        succ[before] = after;
        probe.cell("succ", before, after);
        pred[after] = before;
        probe.cell("pred", after, before);
    }
    // end::set[]
}

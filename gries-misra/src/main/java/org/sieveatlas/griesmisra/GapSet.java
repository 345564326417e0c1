package org.sieveatlas.griesmisra;

import org.sieveatlas.api.Probe;

/**
 * Approach 3: the links of Approach 2 as distances. Both operations take constant time; one byte a number.
 *
 * <p>The gap between two neighbours is written at both of its ends: in the cell of the lower, and in the cell just
 * below the upper. For a gap of 1 these are the same cell, so no test is needed to find a predecessor. Java's bytes are
 * signed, so a mask reads each as 0 to 255.
 *
 * @see "gries-misra/src/site/sieves/gries-misra-gaps.adoc, which explains the numbered marks in the source"
 */
final class GapSet implements SurvivorSet {
    /**
     * The largest n at which every distance fits a byte. The first gap between primes that is wider than 255 follows
     * 436,273,009, and at this n the anchor stands 255 past that prime.
     */
    static final int MAX_N = 436_273_263;

    private final Probe probe;

    // tag::set[]
    // For a member i, gap[i] is the distance to its successor,
    // and gap[i - 1] is the distance back to its predecessor.
    private final byte[] gap;

    GapSet(int n, Probe probe) {
        this.probe = probe;
        gap = new byte[n + 1];
        for (int i = 2; i <= n; i++) {
            write(i, 1);
        }
    }

    @Override
    public void remove(int i) {
        int pred = i - read(i - 1); // <1>
        int succ = i + read(i);
        write(pred, succ - pred); // <2>
        write(succ - 1, succ - pred);
        probe.link(pred, succ);
    }

    @Override
    public int next(int i) {
        return i + read(i);
    }

    private int read(int i) {
        return gap[i] & 0xFF; // <3>
    }

    private void write(int i, int distance) {
        gap[i] = (byte) distance;
        probe.cell("gap", i, distance);
    }
    // end::set[]
}

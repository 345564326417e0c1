package org.sieveatlas.griesmisra;

import java.util.Arrays;
import org.sieveatlas.api.Probe;

/**
 * Footnote 4: {@code remove} only clears a flag, and {@code next} splices out the removed numbers that it meets. No
 * number is met twice, so the operations take constant time on average; an {@code int} and a flag a number.
 *
 * <p>The anchor n + 1 is never removed, so the search for a successor stops there at the latest.
 *
 * @see "gries-misra/src/site/sieves/gries-misra-lazy.adoc, which explains the numbered marks in the source"
 */
final class LazySet implements SurvivorSet {
    private final Probe probe;

    // tag::set[]
    private final boolean[] in; // true for the members and the anchor
    private final int[] s; // a chain from 2 through every member, and some others

    LazySet(int n, Probe probe) {
        this.probe = probe;
        in = new boolean[n + 2];
        Arrays.fill(in, true);
        s = new int[n + 1];
        for (int i = 2; i <= n; i++) {
            s[i] = i + 1;
            probe.cell("s", i, i + 1L);
        }
    }

    @Override
    public void remove(int i) {
        in[i] = false; // <1>
    }

    @Override
    public int next(int i) {
        while (!in[s[i]]) { // <2>
            s[i] = s[s[i]]; // <3>
            probe.cell("s", i, s[i]);
            probe.link(i, s[i]);
        }
        return s[i];
    }
    // end::set[]
}

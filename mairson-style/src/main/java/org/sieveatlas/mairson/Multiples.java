package org.sieveatlas.mairson;

import org.sieveatlas.api.Probe;

/**
 * The multiples of a round's prime by small numbers, tabulated by addition as they are asked for.
 *
 * @see "mairson-style/src/site/sieves/mairson-presieved.adoc"
 */
final class Multiples {
    /** The widest gap between primes below 2^31, which follows 1,453,168,141. No gap between survivors is wider. */
    private static final int MAX_GAP = 292;

    static final int BYTES = Integer.BYTES * (MAX_GAP + 1);

    private final Probe probe;

    // tag::times[]
    private final int[] times = new int[MAX_GAP + 1]; // times[d] = p * d up to known
    private int known;
    private int p;

    Multiples(Probe probe) {
        this.probe = probe;
    }

    void restart(int prime) {
        p = prime;
        known = 0;
    }

    int of(int d) {
        while (known < d) {
            known++;
            times[known] = times[known - 1] + p;
            probe.cell("times", known, times[known]);
        }
        return times[d];
    }
    // end::times[]
}

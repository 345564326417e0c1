package org.sieveatlas.griesmisra;

import org.sieveatlas.api.Probe;

/**
 * The paper's Algorithm 2: the removals of Algorithm 1, in the same order, from three nested loops.
 *
 * <p>For each prime p, and each member q from p up, it removes pq, p²q, p³q and so on. Every later multiple of p is
 * thus gone before q can reach it, so each composite is removed once, by its least prime factor. The products are
 * {@code long}s, because the one that ends a loop is beyond n and may not fit an {@code int}.
 *
 * @see "gries-misra/src/site/sieves/gries-misra-doubly.adoc, which explains the numbered marks in the source"
 */
final class Algorithm2 {
    private Algorithm2() {}

    /** Removes the composites from {@code s}, which must hold 2 to n. */
    // tag::sieve[]
    static void run(int n, SurvivorSet s, Probe probe) {
        for (int p = 2; (long) p * p <= n; p = s.next(p)) { // <1>
            probe.round(p);
            for (int q = p; (long) p * q <= n; q = s.next(q)) { // <2>
                for (long x = (long) p * q; x <= n; x = p * x) { // <3>
                    probe.cross(x, p); // stepper: before s.remove
                    s.remove((int) x);
                }
            }
        }
    }
    // end::sieve[]
}

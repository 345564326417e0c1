package org.sieveatlas.griesmisra;

import org.sieveatlas.api.Probe;

/**
 * The paper's Algorithm 1: one loop with three guards, which meets the composites in the order of their triples.
 *
 * <p>Every composite is x = p^k * q in exactly one way, where p is its least prime factor, k is at least 1, and q
 * either is p or has only larger prime factors. The triples are ordered by p, then q, then k. The first guard removes x
 * and raises k, the second moves to the next q, and the third to the next p. The next q or p is always the next member
 * of S, so nothing is searched for and nothing is removed twice.
 *
 * <p>The products are {@code long}s, because one that fails its guard is beyond n and may not fit an {@code int}.
 *
 * @see "gries-misra/src/site/sieves/gries-misra-guarded.adoc, which explains the numbered marks in the source"
 */
final class Algorithm1 {
    private Algorithm1() {}

    /** Removes the composites from {@code s}, which must hold 2 to n. */
    // tag::sieve[]
    static void run(int n, SurvivorSet s, Probe probe) {
        if (n < 4) {
            return; // S holds no composite.
        }
        int p = 2, q = 2, k = 1; // <1>
        long x = 4;
        probe.round(p); // stepper: after p = 2
        while (true) {
            // Invariant P: x = p^k * q, and the composites before x are gone.
            probe.triple(p, q, k, x);
            if (x <= n) { // <2>
                probe.cross(x, p); // stepper: before s.remove
                s.remove((int) x);
                k++;
                x = p * x;
            } else if ((long) p * s.next(q) <= n) { // <3>
                q = s.next(q);
                k = 1;
                x = (long) p * q;
            } else if ((long) s.next(p) * s.next(p) <= n) { // <4>
                p = s.next(p);
                q = p;
                k = 1;
                x = (long) p * p;
                probe.round(p); // stepper: after p = s.next(p)
            } else {
                return; // <5>
            }
        }
    }
    // end::sieve[]
}

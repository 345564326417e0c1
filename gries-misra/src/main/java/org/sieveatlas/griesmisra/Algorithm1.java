package org.sieveatlas.griesmisra;

import org.sieveatlas.api.Probe;

/** The paper's Algorithm 1: one loop with three guards, which meets the composites in the order of their triples. */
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

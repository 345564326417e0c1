package org.sieveatlas.griesmisra;

import org.sieveatlas.testkit.Oracle;

/** The form p^k * q of Theorem 2.1, ordered as in Definition 1. */
record Triple(long p, long q, long k) {
    /** Finds the triple of a composite by trial division. */
    static Triple of(long composite) {
        long p = Oracle.leastPrimeFactor(composite);
        long q = composite;
        long k = 0;
        while (q % p == 0 && q != p) {
            q /= p;
            k++;
        }
        return new Triple(p, q, k);
    }

    boolean precedes(Triple other) {
        if (p != other.p) {
            return p < other.p;
        }
        return q != other.q ? q < other.q : k < other.k;
    }
}

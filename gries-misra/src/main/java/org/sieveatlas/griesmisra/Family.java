package org.sieveatlas.griesmisra;

import org.sieveatlas.api.Description;
import org.sieveatlas.api.Promise;

/** What all six sieves say of themselves: they make the same removals in the same order. */
final class Family {
    private Family() {}

    static Description.Builder describe(String id) {
        return Description.of(id)
                .family("gries-misra")
                .credit("David Gries and Jayadev Misra, 1978")
                .time("O(n)")
                .linear()
                .promises(Promise.CROSSES_BY_PRIMES, Promise.CROSSES_BY_LEAST_FACTOR);
    }
}

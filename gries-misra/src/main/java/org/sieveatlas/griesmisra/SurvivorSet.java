package org.sieveatlas.griesmisra;

import java.util.function.LongConsumer;

/**
 * The paper's set S. It starts as 2 to n, and n + 1 stands after the last member as an anchor.
 *
 * @see "gries-misra/src/site/sieves/gries-misra-doubly.adoc"
 */
// tag::set[]
interface SurvivorSet {
    /** Removes i, which must be a member other than 2. */
    void remove(int i);

    /** Returns the least member above the member i, or n + 1 if there is none. */
    int next(int i);

    /** Passes on the members in increasing order. */
    default void forEach(int n, LongConsumer primes) {
        for (int i = 2; i <= n; i = next(i)) {
            primes.accept(i);
        }
    }
}
// end::set[]

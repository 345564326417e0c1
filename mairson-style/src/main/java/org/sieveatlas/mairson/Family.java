package org.sieveatlas.mairson;

import org.sieveatlas.api.Description;
import org.sieveatlas.api.Promise;

/** What all four sieves say of themselves: a composite is only ever crossed in the round of its least prime factor. */
final class Family {
    private Family() {}

    static Description.Builder describe(String id) {
        return Description.of(id)
                .family("mairson-style")
                .promises(Promise.CROSSES_AT_MOST_ONCE, Promise.CROSSES_BY_PRIMES, Promise.CROSSES_BY_LEAST_FACTOR);
    }
}

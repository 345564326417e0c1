package org.sieveatlas.api;

import java.util.function.LongConsumer;

/** Counts the primes that it is given. */
final class PrimeCounter implements LongConsumer {
    private long count;

    @Override
    public void accept(long prime) {
        count++;
    }

    long count() {
        return count;
    }
}

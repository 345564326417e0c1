package org.sieveatlas.api;

import java.util.PrimitiveIterator;

/**
 * A sieve that needs no bound in advance: its work and memory follow what has been consumed. It prepares for the
 * numbers ahead, so it alone may report crossings beyond the stop.
 *
 * @since 1.0.0
 */
public interface IncrementalSieve extends Sieve {
    /**
     * {@return 2, 3, 5 and so on, ending only at the sieve's limit}
     *
     * @param probe hears of the steps as the iterator is consumed
     */
    PrimitiveIterator.OfLong iterator(Probe probe);

    /** {@return 2, 3, 5 and so on, ending only at the sieve's limit} An iterator belongs to one thread. */
    default PrimitiveIterator.OfLong iterator() {
        return iterator(Probe.NONE);
    }
}

package org.sieveatlas.api;

import java.util.PrimitiveIterator;

/**
 * A sieve that needs no bound in advance: its work and memory follow what has been consumed. It prepares for the
 * numbers ahead, so it alone may report crossings beyond the stop.
 */
public interface IncrementalSieve extends Sieve {
    /** Returns 2, 3, 5 and so on, ending only at the sieve's limit, and reports the steps to {@code probe}. */
    PrimitiveIterator.OfLong iterator(Probe probe);

    /** Returns 2, 3, 5 and so on, ending only at the sieve's limit. An iterator belongs to one thread. */
    default PrimitiveIterator.OfLong iterator() {
        return iterator(Probe.NONE);
    }
}

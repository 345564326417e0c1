package org.sieveatlas.api;

/**
 * A sieve that records why each composite is composite, and so can factor every number up to its stop.
 *
 * @since 1.0.0
 */
public interface FactoringSieve extends Sieve {
    /**
     * Builds a factor table, and reports the steps.
     *
     * @param stop the table's limit, inclusive
     * @param probe hears of the steps
     * @return the factors of the numbers from 1 to {@code stop}
     * @throws IllegalArgumentException if {@code stop} is negative or past the limit; see {@link Description#check}
     */
    FactorTable factorTable(long stop, Probe probe);

    /**
     * Builds a factor table.
     *
     * @param stop the table's limit, inclusive
     * @return the factors of the numbers from 1 to {@code stop}
     */
    default FactorTable factorTable(long stop) {
        return factorTable(stop, Probe.NONE);
    }
}

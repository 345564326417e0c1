package org.sieveatlas.api;

/** A sieve that records why each composite is composite, and so can factor every number up to its stop. */
public interface FactoringSieve extends Sieve {
    /**
     * Builds the table for the numbers up to and including {@code stop}, reporting the steps to {@code probe}.
     *
     * @throws IllegalArgumentException if {@code stop} is negative or past the limit; see {@link Description#check}
     */
    FactorTable factorTable(long stop, Probe probe);

    /** Builds the table for the numbers up to and including {@code stop}. */
    default FactorTable factorTable(long stop) {
        return factorTable(stop, Probe.NONE);
    }
}

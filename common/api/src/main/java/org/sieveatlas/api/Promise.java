package org.sieveatlas.api;

/**
 * A claim about a sieve's crossings, as its probe reports them. The testkit holds the sieve to each that it makes.
 *
 * @since 1.0.0
 */
public enum Promise {
    /** No number is crossed twice. With {@link #CROSSES_EVERY_COMPOSITE}, each composite is crossed once. */
    CROSSES_AT_MOST_ONCE("crosses no number twice"),
    /** No composite up to the stop is passed over, as it would be by a wheel. */
    CROSSES_EVERY_COMPOSITE("crosses every composite"),
    /** No work is spent on the multiples of a composite. */
    CROSSES_BY_PRIMES("crosses by primes only"),
    /** Whenever a number is crossed, it is by its least prime factor. */
    CROSSES_BY_LEAST_FACTOR("crosses by the least prime factor"),
    /** Whenever a number is crossed, it is by its greatest prime factor. */
    CROSSES_BY_GREATEST_FACTOR("crosses by the greatest prime factor");

    private final String text;

    Promise(String text) {
        this.text = text;
    }

    /** {@return the claim in words, to follow the sieve's name} */
    public String text() {
        return text;
    }
}

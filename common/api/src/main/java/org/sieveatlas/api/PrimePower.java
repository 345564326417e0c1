package org.sieveatlas.api;

/**
 * One term of a factorisation.
 *
 * @param prime the prime
 * @param exponent how many times it divides the number
 * @since 1.0.0
 */
public record PrimePower(long prime, int exponent) {
    @Override
    public String toString() {
        return exponent == 1 ? Long.toString(prime) : prime + "^" + exponent;
    }
}

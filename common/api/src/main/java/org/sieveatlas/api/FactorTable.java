package org.sieveatlas.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The factors of every number from 1 to a limit. A table does not change once built, so threads may share it. Each
 * method throws {@link IllegalArgumentException} for a number outside the table.
 *
 * @see ArithmeticFunctions
 * @since 1.0.0
 */
public interface FactorTable {
    /** {@return the largest number in the table} */
    int limit();

    /**
     * {@return the least prime that divides {@code x}}
     *
     * @param x from 2 to the limit
     */
    int leastPrimeFactor(int x);

    /**
     * {@return {@code x} divided by its least prime factor}
     *
     * @param x from 2 to the limit
     */
    default int cofactor(int x) {
        return x / leastPrimeFactor(x);
    }

    /**
     * {@return the prime factors of {@code x} in increasing order, with repeats: 2, 2, 3 for 12, and none for 1}
     *
     * @param x from 1 to the limit
     */
    default int[] primeFactors(int x) {
        Bounds.checkInTable(x, 1, limit());
        // Each factor is at least 2, so there are at most log2(x) of them.
        int[] factors = new int[31 - Integer.numberOfLeadingZeros(x)];
        int size = 0;
        for (int rest = x; rest > 1; rest = cofactor(rest)) {
            factors[size++] = leastPrimeFactor(rest);
        }
        return Arrays.copyOf(factors, size);
    }

    /**
     * {@return the factorisation of {@code x} with exponents, by increasing prime: 2^2, 3 for 12}
     *
     * @param x from 1 to the limit
     */
    default List<PrimePower> primePowers(int x) {
        int[] factors = primeFactors(x);
        List<PrimePower> powers = new ArrayList<>();
        int exponent = 0;
        for (int i = 0; i < factors.length; i++) {
            exponent++;
            if (i + 1 == factors.length || factors[i + 1] != factors[i]) {
                powers.add(new PrimePower(factors[i], exponent));
                exponent = 0;
            }
        }
        return powers;
    }

    /**
     * {@return the divisors of {@code x} in increasing order, 1 and {@code x} among them}
     *
     * @param x from 1 to the limit
     */
    default int[] divisors(int x) {
        int[] divisors = {1};
        for (PrimePower power : primePowers(x)) {
            int block = divisors.length;
            divisors = Arrays.copyOf(divisors, block * (power.exponent() + 1));
            // Each block is the one before it times the prime.
            for (int i = block; i < divisors.length; i++) {
                divisors[i] = divisors[i - block] * (int) power.prime();
            }
        }
        Arrays.sort(divisors);
        return divisors;
    }
}

package org.sieveatlas.api;

import java.util.function.LongBinaryOperator;

/**
 * Tabulates arithmetic functions from a factor table, in time proportional to its limit. In each result, entry
 * {@code x} is the function's value at {@code x}, and entry 0 is 0. The result is all the memory that a call takes. If
 * it is too large for an array or for the heap, the call is refused with an {@link IllegalArgumentException}.
 *
 * <p>This is the readable recurrence of {@code course/pages/factor-tables.adoc}, which explains the numbered marks in
 * the source. The library's {@code Multiplicative} is quicker, takes any window, and needs no factor table.
 *
 * @since 1.0.0
 */
public final class ArithmeticFunctions {
    /**
     * The values of a function at prime powers, which fix a multiplicative function everywhere.
     *
     * @since 1.0.0
     */
    @FunctionalInterface
    public interface OnPrimePowers {
        /**
         * {@return the function's value at a prime power}
         *
         * @param p a prime
         * @param k the exponent, from 1
         * @param power {@code p} to the {@code k}
         */
        long valueAt(long p, int k, long power);
    }

    private ArithmeticFunctions() {}

    /**
     * {@return Euler's totient: how many of 1 to x are coprime to x}
     *
     * @param table the factors of 1 to n, which give a result of n + 1 entries
     */
    public static long[] totient(FactorTable table) {
        return multiplicative(table, (p, k, power) -> power - power / p);
    }

    /**
     * {@return the Moebius function: 0 unless x is squarefree, else 1 or -1}
     *
     * @param table the factors of 1 to n, which give a result of n + 1 entries
     */
    public static long[] moebius(FactorTable table) {
        return multiplicative(table, (p, k, power) -> k == 1 ? -1 : 0);
    }

    /**
     * {@return the number of divisors}
     *
     * @param table the factors of 1 to n, which give a result of n + 1 entries
     */
    public static long[] divisorCount(FactorTable table) {
        return multiplicative(table, (p, k, power) -> k + 1);
    }

    /**
     * {@return the sum of the divisors}
     *
     * @param table the factors of 1 to n, which give a result of n + 1 entries
     */
    public static long[] divisorSum(FactorTable table) {
        return multiplicative(table, (p, k, power) -> (power * p - 1) / (p - 1));
    }

    /**
     * {@return the number of prime factors, with repeats: 3 for 12}
     *
     * @param table the factors of 1 to n, which give a result of n + 1 entries
     */
    public static long[] primeFactorCount(FactorTable table) {
        return tabulate(table, (p, k, power) -> k, 0, Long::sum);
    }

    /**
     * {@return the number of distinct prime factors: 2 for 12}
     *
     * @param table the factors of 1 to n, which give a result of n + 1 entries
     */
    public static long[] distinctPrimeFactorCount(FactorTable table) {
        return tabulate(table, (p, k, power) -> 1, 0, Long::sum);
    }

    /**
     * {@return the multiplicative function with these values at prime powers}
     *
     * @param table the factors of 1 to n, which give a result of n + 1 entries
     * @param rule is asked once for each prime power up to the limit
     * @throws ArithmeticException that names x, if the value at x does not fit a {@code long}
     */
    public static long[] multiplicative(FactorTable table, OnPrimePowers rule) {
        return tabulate(table, rule, 1, ArithmeticFunctions::exactProduct);
    }

    private static long[] tabulate(FactorTable table, OnPrimePowers rule, long atOne, LongBinaryOperator combine) {
        int n = table.limit();
        long[] f = allocate(n);
        if (n >= 1) {
            f[1] = atOne;
        }
        int x = 2;
        try {
            // tag::recurrence[]
            for (; x <= n; x++) {
                int p = table.leastPrimeFactor(x);
                int rest = table.cofactor(x); // x without its k factors p
                int k = 1;
                while (rest > 1 && table.leastPrimeFactor(rest) == p) { // <1>
                    rest = table.cofactor(rest);
                    k++;
                }
                if (rest == 1) {
                    f[x] = rule.valueAt(p, k, x); // <2>
                } else {
                    f[x] = combine.applyAsLong(f[x / rest], f[rest]); // <3>
                }
            }
            // end::recurrence[]
        } catch (ArithmeticException overflow) {
            throw new ArithmeticException("the value at " + x + " cannot be found: " + overflow.getMessage());
        }
        return f;
    }

    private static long[] allocate(int n) {
        if (!Bounds.fitsArray(n)) {
            throw new IllegalArgumentException(
                    "a table to " + n + " has too many values for an array: the limit is " + Bounds.MAX_ARRAY_LIMIT);
        }
        try {
            return new long[n + 1];
        } catch (OutOfMemoryError full) {
            throw new IllegalArgumentException("the values to " + n + " need " + ((long) Long.BYTES * n / (1 << 20) + 1)
                    + " MiB of memory, which the heap cannot supply: give Java more with -Xmx, or use"
                    + " Multiplicative.forEach");
        }
    }

    private static long exactProduct(long a, long b) {
        try {
            return Math.multiplyExact(a, b);
        } catch (ArithmeticException overflow) {
            throw new ArithmeticException(a + " * " + b + " does not fit a long");
        }
    }
}

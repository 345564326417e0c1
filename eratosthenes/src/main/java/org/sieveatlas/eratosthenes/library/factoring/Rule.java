package org.sieveatlas.eratosthenes.library.factoring;

import java.math.BigInteger;
import org.sieveatlas.api.ArithmeticFunctions.OnPrimePowers;
import org.sieveatlas.eratosthenes.library.arithmetic.TrialDivision;

/**
 * A multiplicative function.
 *
 * @param atPrimes the value at every prime, if that is a line; otherwise null. Most numbers have a prime factor above
 *     their root, and a line saves a call of the rule for each.
 */
public record Rule(OnPrimePowers onPrimePowers, Arithmetic arithmetic, Line atPrimes) {
    /** The value {@code slope * p + offset} at p, of a function whose values to the limit fit an {@code int}. */
    public record Line(long slope, long offset, int intLimit) {}

    public static final Rule TOTIENT = exact((p, k, power) -> power - power / p, new Line(1, -1, Integer.MAX_VALUE));
    public static final Rule MOEBIUS = exact((p, k, power) -> k == 1 ? -1 : 0, new Line(0, -1, Integer.MAX_VALUE));
    public static final Rule DIVISOR_COUNT = exact((p, k, power) -> k + 1, new Line(0, 2, Integer.MAX_VALUE));

    /** The last power is added apart, since the next may overflow. Up to 4 * 10^8, no value is 5.2 times its number. */
    public static final Rule DIVISOR_SUM =
            exact((p, k, power) -> Math.addExact(power, (power - 1) / (p - 1)), new Line(1, 1, 400_000_000));

    private static Rule exact(OnPrimePowers rule, Line atPrimes) {
        return new Rule(rule, Arithmetic.EXACT, atPrimes);
    }

    /** Tells whether the numbers to the stop and their values fit an {@code int}, with a bit to spare for a modulus. */
    boolean fitsInts(long stop) {
        if (atPrimes != null) {
            return stop <= atPrimes.intLimit();
        }
        return stop <= Integer.MAX_VALUE && 0 < arithmetic.modulus() && arithmetic.modulus() <= 1 << 30;
    }

    long at(long p, int k, long power) {
        return arithmetic.reduce(onPrimePowers.valueAt(p, k, power));
    }

    /**
     * Returns the value at x, by factoring it alone. Only the whole product must fit a {@code long}: a later factor
     * may be 0.
     */
    long valueByFactoring(long x) {
        long[] factors = TrialDivision.primeFactors(x);
        BigInteger value = BigInteger.ONE;
        for (int i = 0, k; i < factors.length; i += k) {
            long p = factors[i];
            long power = p;
            for (k = 1; i + k < factors.length && factors[i + k] == p; k++) {
                power *= p;
            }
            try {
                value = value.multiply(BigInteger.valueOf(onPrimePowers.valueAt(p, k, power)));
            } catch (ArithmeticException thrown) {
                ArithmeticException named = new ArithmeticException(
                        "there is no value at " + x + ": at " + p + "^" + k + " the rule threw " + thrown);
                named.initCause(thrown);
                throw named;
            }
        }
        value = arithmetic.reduce(value);
        if (value.bitLength() >= Long.SIZE) {
            throw new ArithmeticException("the value at " + x + " is " + value + ", which does not fit a long");
        }
        return value.longValue();
    }
}

package org.sieveatlas.eratosthenes;

import java.math.BigInteger;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import org.sieveatlas.api.ArithmeticFunctions.OnPrimePowers;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.library.HeapShare;
import org.sieveatlas.eratosthenes.library.PrimesCall;
import org.sieveatlas.eratosthenes.library.factoring.Arithmetic;
import org.sieveatlas.eratosthenes.library.factoring.Rule;
import org.sieveatlas.eratosthenes.library.factoring.ValueSweep;
import org.sieveatlas.eratosthenes.library.sums.Formula;
import org.sieveatlas.eratosthenes.library.sums.Hyperbola;
import org.sieveatlas.eratosthenes.library.sums.MertensSum;
import org.sieveatlas.eratosthenes.library.sums.Summation;

/**
 * A multiplicative function, with its values and their sum on any window from 1 to 2<sup>63</sup> - 1. Such a function
 * is 1 at 1, and its value at any other number is the product of its values at that number's prime powers.
 *
 * <p>Ranges are closed, and a start above the stop is empty. A start below 1 or a negative stop gets an
 * {@link IllegalArgumentException}. A value that does not fit a {@code long} gets an {@link ArithmeticException} that
 * names its number. Threads, progress, interruption and memory are as for {@link Primes}. An instance never changes,
 * so threads may share it.
 *
 * @since 1.3.0
 */
public final class Multiplicative {
    /**
     * Receives the function's value at one number.
     *
     * @since 1.3.0
     */
    @FunctionalInterface
    public interface ValueConsumer {
        /**
         * Takes one value.
         *
         * @param x the number
         * @param value the function's value at {@code x}
         */
        void accept(long x, long value);
    }

    /** Euler's totient: how many of the numbers from 1 to x share no factor with x. */
    public static final Multiplicative TOTIENT = new Multiplicative(Rule.TOTIENT, MertensSum.TOTIENT, null);

    /** The Moebius function: 0 if a prime divides x twice, or else 1 for an even number of primes and -1 for an odd. */
    public static final Multiplicative MOEBIUS = new Multiplicative(Rule.MOEBIUS, MertensSum.MOEBIUS, null);

    /** The number of divisors of x. */
    public static final Multiplicative DIVISOR_COUNT =
            new Multiplicative(Rule.DIVISOR_COUNT, Hyperbola.DIVISOR_COUNT, null);

    /** The sum of the divisors of x. Above 2<sup>60</sup> a value may not fit a {@code long}, but a sum is exact. */
    public static final Multiplicative DIVISOR_SUM = new Multiplicative(Rule.DIVISOR_SUM, Hyperbola.DIVISOR_SUM, null);

    private final Rule rule;

    /** Null if sums are only sieved. */
    private final Formula formula;

    /** Null for the defaults, which are read at each call. */
    private final Primes.Runner settings;

    private Multiplicative(Rule rule, Formula formula, Primes.Runner settings) {
        this.rule = rule;
        this.formula = formula;
        this.settings = settings;
    }

    /**
     * {@return the function with exactly these values at the powers of primes}
     *
     * @param rule may be asked about any prime power up to the stop, more than once, and on several threads at once.
     *     Where its own arithmetic could overflow, it should use {@code Math.multiplyExact}.
     */
    public static Multiplicative of(OnPrimePowers rule) {
        return withRule(rule, Arithmetic.EXACT);
    }

    /**
     * {@return the function of {@link #of}, with its values and sums reduced to {@code [0, modulus)}}
     *
     * @param modulus any {@code long} from 1
     * @param rule is asked as in {@link #of}, and may return any {@code long}, even a negative one
     * @throws IllegalArgumentException if the modulus is below 1
     */
    public static Multiplicative modulo(long modulus, OnPrimePowers rule) {
        if (modulus < 1) {
            throw new IllegalArgumentException(modulus + " is no modulus: the numbers from 1 to 2^63-1 are");
        }
        return withRule(rule, Arithmetic.modulo(modulus));
    }

    private static Multiplicative withRule(OnPrimePowers rule, Arithmetic arithmetic) {
        return new Multiplicative(new Rule(Objects.requireNonNull(rule, "rule"), arithmetic, null), null, null);
    }

    /**
     * {@return this function, with another number of threads}
     *
     * @param threads the most that a call uses, as in {@link Primes.Runner#threads}
     * @throws IllegalArgumentException if {@code threads} is below 1
     */
    public Multiplicative threads(int threads) {
        return new Multiplicative(rule, formula, settings().threads(threads));
    }

    /**
     * {@return this function, with calls that report their progress}
     *
     * @param listener is told what fraction of a call is done, as in {@link Primes.Runner#progress}
     */
    public Multiplicative progress(DoubleConsumer listener) {
        return new Multiplicative(rule, formula, settings().progress(listener));
    }

    /**
     * Lists the values on {@code [start, stop]}, by a segmented sieve.
     *
     * @param start the first number, from 1
     * @param stop the last number, inclusive
     * @param action takes each value, in order and on the calling thread. If one does not fit, it has had all before.
     */
    public void forEach(long start, long stop, ValueConsumer action) {
        Objects.requireNonNull(action, "action");
        PrimesCall call = begin(start, stop);
        ValueSweep.Receiver receiver = (low, values, from, to) -> {
            for (int i = from; i < to; i++) {
                action.accept(low + i, values.get(i));
            }
        };
        ValueSweep.run(rule, start, stop, receiver, call);
        call.finish();
    }

    /**
     * {@return the values on {@code [start, stop]}, with that of {@code start + i} at index i}
     *
     * @param start the first number, from 1
     * @param stop the last number, inclusive
     * @throws IllegalArgumentException if they are too many for an array or for the heap
     */
    public long[] table(long start, long stop) {
        PrimesCall call = begin(start, stop);
        long length = Math.max(0, stop - start + 1);
        long[] table = length > Bounds.MAX_ARRAY_LIMIT ? null : HeapShare.allocate(length);
        if (table == null) {
            throw new IllegalArgumentException("[" + start + ", " + stop + "] has " + length + " values, "
                    + HeapShare.whyNoArray(length) + "use forEach");
        }
        ValueSweep.fill(rule, start, stop, table, 0, call);
        call.finish();
        return table;
    }

    /**
     * {@return the sum of the values on {@code [start, stop]}} The four named functions have formulas, which take less
     * than linear time: to 9 * 10<sup>15</sup> for the totient and the Moebius function, and to any {@code long} for the
     * other two. Any other window is sieved, if it has at most 10<sup>12</sup> numbers.
     *
     * @param start the first number, from 1
     * @param stop the last number, inclusive
     * @throws IllegalArgumentException at once, if the window is past those limits
     */
    public BigInteger sum(long start, long stop) {
        PrimesCall call = begin(start, stop);
        BigInteger sum = new Summation(start, stop, call).of(rule, formula);
        call.finish();
        return sum;
    }

    private Primes.Runner settings() {
        return settings == null ? Primes.using() : settings;
    }

    private PrimesCall begin(long start, long stop) {
        if (start < 1 || stop < 0) {
            throw new IllegalArgumentException((start < 1 ? start : stop)
                    + " is too small: a multiplicative function has values from 1 to 2^63-1");
        }
        return settings().begin(start, stop);
    }
}

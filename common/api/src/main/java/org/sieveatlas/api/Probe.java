package org.sieveatlas.api;

/**
 * Watches a sieve's steps. Traces, counters, invariant checks and the stepper are all probes.
 *
 * <p>Every method does nothing unless overridden, and takes only numbers and constant names, so calls on
 * {@link #NONE} allocate nothing and the JIT removes them. A sieve reports a change just after making it, and never
 * from two threads at once. Whatever it reports before its first phase, round or segment is set-up. A probe may stop
 * a run by throwing.
 *
 * <p>A <em>candidate</em> is a number that may still be prime. Every number from 2 starts as one, unless the sieve
 * {@linkplain Description#startsEmpty starts empty}, and the steps of a run must leave exactly the primes.
 *
 * <p>A <em>reason</em> is a constant in the sieve's own words, such as {@code "{x} = 4*{a}^2 + {b}^2"}. A probe that
 * wants the text calls {@link #explain}. Of the methods that share a name, a probe overrides the longest.
 *
 * @since 1.0.0
 */
public interface Probe {
    /** The probe that ignores every step. */
    Probe NONE = new Probe() {};

    /**
     * The sieve has output a prime. {@link Sieve#trace} makes this call; a sieve need not.
     *
     * @param p the prime
     */
    default void prime(long p) {}

    /**
     * A turn of the outer loop begins.
     *
     * @param value what the loop's variable holds: most often the sieving prime
     */
    default void round(long value) {}

    /**
     * A composite is crossed off.
     *
     * @param x the composite
     * @param p the factor that crosses it, which need not be prime; the cofactor is {@code x / p}
     */
    default void cross(long x, long p) {}

    /**
     * The loop stands at {@code x = p^k * q} and is about to test its guards, as in Gries and Misra's Algorithm 1.
     *
     * @param p the prime of the round
     * @param q the other factor, from {@code p} up
     * @param k the exponent, from 1
     * @param x the product, which may be past the stop
     */
    default void triple(long p, long q, long k, long x) {}

    /**
     * The list of survivors is spliced.
     *
     * @param from a member of the list
     * @param to what now follows it, which is past the stop if {@code from} is the last
     */
    default void link(long from, long to) {}

    /**
     * An entry of an array is set.
     *
     * @param array the array's name, as in {@link Description.Builder#shows}
     * @param index the entry's place in it
     * @param value what the entry now holds
     */
    default void cell(String array, long index, long value) {}

    /**
     * A value goes on top of a stack.
     *
     * @param stack the name of the stack, or of its row of stacks
     * @param slot its place in the row, or 0 if it is alone
     * @param value the new top
     */
    default void push(String stack, long slot, long value) {}

    /**
     * A value leaves a stack that {@link #push} filled.
     *
     * @param stack the name of the stack, or of its row of stacks
     * @param slot its place in the row, or 0 if it is alone
     * @param value what leaves, which need not be the top
     */
    default void pop(String stack, long slot, long value) {}

    /**
     * Work moves to a new segment.
     *
     * @param start its first number
     * @param stop its last number, inclusive
     */
    default void segment(long start, long stop) {}

    /**
     * A prime belongs to a fixed wheel.
     *
     * @param p the prime whose multiples are never stored, and so never crossed
     */
    default void skip(long p) {}

    /**
     * A wheel begins to roll out.
     *
     * @param length its length before the roll
     * @param stop the last number that it will cover
     */
    default void roll(long length, long stop) {}

    /**
     * A number joins the candidates of a sieve that starts with none.
     *
     * @param x the new candidate
     */
    default void insert(long x) {}

    /**
     * A part of the algorithm begins. A phase may come more than once.
     *
     * @param name a constant, such as {@code "Test the survivors"}
     * @since 1.1.0
     */
    default void phase(String name) {}

    /**
     * A number is now a candidate or is not. It may have been so already.
     *
     * @param x the number
     * @param isCandidate whether it may now be prime
     * @param reason says why
     * @param a the value of {@code {a}} in the reason
     * @param b the value of {@code {b}} in the reason
     * @since 1.1.0
     */
    default void candidate(long x, boolean isCandidate, String reason, long a, long b) {}

    /**
     * Reports a candidate with a reason that needs one value.
     *
     * @param x the number
     * @param isCandidate whether it may now be prime
     * @param reason says why
     * @param a the value of {@code {a}} in the reason
     * @since 1.1.0
     */
    default void candidate(long x, boolean isCandidate, String reason, long a) {
        candidate(x, isCandidate, reason, a, 0);
    }

    /**
     * Reports a candidate with a reason that needs no value but {@code x}.
     *
     * @param x the number
     * @param isCandidate whether it may now be prime
     * @param reason says why
     * @since 1.1.0
     */
    default void candidate(long x, boolean isCandidate, String reason) {
        candidate(x, isCandidate, reason, 0, 0);
    }

    /**
     * The sieve tests a number. Any change that follows is a step of its own.
     *
     * @param x the number tested
     * @param reason says what the test finds
     * @param a the value of {@code {a}} in the reason
     * @param b the value of {@code {b}} in the reason
     * @since 1.1.0
     */
    default void test(long x, String reason, long a, long b) {}

    /**
     * Reports a test with a reason that needs one value.
     *
     * @param x the number tested
     * @param reason says what the test finds
     * @param a the value of {@code {a}} in the reason
     * @since 1.1.0
     */
    default void test(long x, String reason, long a) {
        test(x, reason, a, 0);
    }

    /**
     * Reports a test with a reason that needs no value but {@code x}.
     *
     * @param x the number tested
     * @param reason says what the test finds
     * @since 1.1.0
     */
    default void test(long x, String reason) {
        test(x, reason, 0, 0);
    }

    /**
     * {@return the reason with its values filled in}
     *
     * @param reason the constant that a step gave
     * @param x the value of {@code {x}}
     * @param a the value of {@code {a}} in the reason
     * @param b the value of {@code {b}} in the reason
     * @since 1.1.0
     */
    static String explain(String reason, long x, long a, long b) {
        return reason.replace("{x}", Long.toString(x))
                .replace("{a}", Long.toString(a))
                .replace("{b}", Long.toString(b));
    }
}

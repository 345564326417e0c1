package org.sieveatlas.api;

/**
 * Watches a sieve's steps. Traces, counters, invariant checks and the stepper are all probes.
 *
 * <p>Every method does nothing unless overridden, and takes only numbers and constant names, so calls on
 * {@link #NONE} allocate nothing and the JIT removes them. A sieve reports a change just after making it, and never
 * from two threads at once. Whatever it reports before its first round or segment is set-up. A probe may stop a run
 * by throwing.
 */
public interface Probe {
    /** The probe that ignores every step. */
    Probe NONE = new Probe() {};

    /** The sieve has output the prime {@code p}. {@link Sieve#trace} makes this call; a sieve need not. */
    default void prime(long p) {}

    /** A turn of the outer loop begins, with {@code value} in its variable: most often the sieving prime. */
    default void round(long value) {}

    /** The composite {@code x} is crossed off as a multiple of {@code p}; its cofactor is {@code x / p}. */
    default void cross(long x, long p) {}

    /** The loop stands at {@code x = p^k * q} and is about to test its guards, as in Gries and Misra's Algorithm 1. */
    default void triple(long p, long q, long k, long x) {}

    /** In the list of survivors, {@code to} now follows {@code from}. */
    default void link(long from, long to) {}

    /** Entry {@code index} of the named array now holds {@code value}. */
    default void cell(String array, long index, long value) {}

    /** The value goes on top of a stack: the one in {@code slot} of the named row of stacks, or slot 0 if alone. */
    default void push(String stack, long slot, long value) {}

    /** The value leaves a stack that {@link #push} filled. */
    default void pop(String stack, long slot, long value) {}

    /** Work moves to the segment {@code [start, stop]}. */
    default void segment(long start, long stop) {}

    /** The prime {@code p} belongs to a fixed wheel: its multiples are never stored, and so never crossed. */
    default void skip(long p) {}

    /** A wheel of this {@code length} begins to roll out as far as {@code stop}. */
    default void roll(long length, long stop) {}

    /** The number {@code x} joins the candidates of a sieve that starts with none. */
    default void insert(long x) {}
}

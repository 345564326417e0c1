package org.sieveatlas.api;

/**
 * What one of a sieve's data structures is, and so how it is drawn. See {@link Description.Builder#shows}.
 *
 * <p>The meaning of an array may use {@code {index}} and {@code {value}}, and explains a {@link Probe#cell} step.
 * That of a stack may use {@code {slot}} and {@code {value}}, and explains a {@link Probe#push} step.
 *
 * @since 1.1.0
 */
public enum Shape {
    /** An array whose index is a number being sieved, such as a table of least prime factors. */
    TABLE,
    /** An array with any other index. */
    ARRAY,
    /** An array of bytes, each drawn as its eight bits, the lowest first. */
    BITS,
    /** An array that is a binary heap, with its root at the lowest index. All of a sieve's share one tree. */
    HEAP,
    /** One stack, buffer or list. */
    STACK,
    /** A row of stacks or lists, one in each slot, such as a ring of buckets. */
    BUCKETS,
    /**
     * Points in the plane. The meaning is a reason: each {@link Probe#candidate} or {@link Probe#test} step that gives
     * that reason is plotted at (a, b), under the structure's name.
     */
    POINTS
}

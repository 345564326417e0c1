package org.sieveatlas.eratosthenes.library.factoring;

import org.sieveatlas.api.ArithmeticFunctions.OnPrimePowers;

/**
 * The rests and the values of one block of a {@link ValueSieve}, with the loops that change them. The block's ith number
 * has the index i, and a range of indices ends just before {@code end}.
 */
interface Cells {
    /** Returns the narrowest cells that hold this function up to the stop. */
    static Cells of(Rule rule, long stop, int capacity) {
        return rule.fitsInts(stop)
                ? new IntCells(rule.arithmetic(), capacity)
                : new LongCells(rule.arithmetic(), capacity);
    }

    /** Sets the cells from a pattern, whose entry {@code phase} is for the index {@code from}. */
    void copy(Cells pattern, int phase, int from, int end);

    /** Multiplies each rest by half of its number, where the index 0 has the number {@code low}. */
    void multiplyByHalves(long low, int from, int end);

    /** Multiplies every pth rest by an inverse, and its value by a factor. Returns the first index not reached. */
    int stride(int first, int p, int end, long inverse, long factor);

    /** Like {@link #stride}, but it shifts the rests. The step varies, so JDK 17 cannot vectorise that shift wrongly. */
    void strideTwos(int first, int step, int end, int twos, long factor);

    /** Copies the values at these indices, in order, to the front of {@code saved}. */
    void save(int first, int step, int end, long[] saved);

    /** Like {@link #stride}, but it multiplies saved values: the one at {@code from}, and then those so far apart. */
    void restore(int first, int step, int end, long inverse, long factor, long[] saved, int from, int apart);

    /**
     * Multiplies each value by the rule at its rest, unless that is 1. Which are 1 cannot be predicted, so the others are
     * first listed in {@code unfinished}, without a branch.
     */
    void multiplyByRule(OnPrimePowers rule, int from, int end, int[] unfinished);

    long rest(int i);

    long value(int i);

    void set(int i, long rest, long value);

    /** Multiplies each value by the line's value at its rest, unless that is 1. */
    void multiplyByLine(Rule.Line line, int end);

    /** Copies the values into {@code table}, from its index {@code at}. */
    void copyValues(int end, Values table, int at);
}

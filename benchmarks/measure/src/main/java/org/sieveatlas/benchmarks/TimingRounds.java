package org.sieveatlas.benchmarks;

import java.util.function.Supplier;
import org.sieveatlas.results.Estimate;

/**
 * How often a task is timed, once in each round that includes it.
 *
 * @param fewest the rounds that even the slowest task gets
 * @param usual the rounds that a task gets whatever its error bar
 * @param most the rounds after which a wide bar is accepted
 * @param seconds the time that one task may use in all
 */
public record TimingRounds(int fewest, int usual, int most, double seconds) {
    /** An error bar needs two times. */
    static final int FEWEST = 2;

    /** With fewer rounds than this, a task may well meet only slow spells of the machine. */
    static final int USUAL = 12;

    private static final double NARROW_BAR = 0.05;
    private static final double SECONDS_A_ROUND = 2;

    /** Returns the rounds for a user who asks for this many. One who asks for few is in a hurry, and gets no more. */
    public static TimingRounds of(int asked) {
        return asked < USUAL
                ? new TimingRounds(asked, asked, asked, 0)
                : new TimingRounds(asked / 2, asked, asked + asked / 2, SECONDS_A_ROUND * asked);
    }

    /** Returns the fewer rounds of the largest n. */
    static TimingRounds atLargest(int asked) {
        int usual = Math.max(FEWEST, asked / 4);
        return new TimingRounds(Math.max(FEWEST, usual / 2), usual, usual, SECONDS_A_ROUND * asked);
    }

    /** Tells whether a task is timed in this round, counted from 1, given its cost in a round and its time so far. */
    public boolean includes(int round, double secondsEach, Supplier<Estimate> soFar) {
        if (round <= fewest) {
            return true;
        }
        return round <= most
                && round * secondsEach <= seconds
                && (round <= usual || soFar.get().relativeError() > NARROW_BAR);
    }
}

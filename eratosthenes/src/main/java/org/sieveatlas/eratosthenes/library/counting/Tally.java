package org.sieveatlas.eratosthenes.library.counting;

/**
 * What the leaves in one stretch of the sieve add up to. A leaf needs the survivors from 0, but a thread knows only
 * those from the start of its own stretch. So the tally also keeps the total sign of the leaves at each stage of the
 * sieve, and the missing survivors are multiplied in when stretches are joined.
 *
 * <p>Sums may overflow on the way. They stay right modulo 2^64, and the answer fits a {@code long}.
 */
final class Tally {
    /** The stage at which only primes survive. Any other stage k is the sieve just before prime k crosses it. */
    static final int FINISHED = 0;

    private final long[] survivors;
    private final long[] signs;
    private long sum;

    Tally(int stages) {
        survivors = new long[stages];
        signs = new long[stages];
    }

    /** Adds leaves that were counted from the end of this tally's stretch, given their signed sum and total sign. */
    void addLeaves(int stage, long signedSum, long sign) {
        sum += signedSum + sign * survivors[stage];
        signs[stage] += sign;
    }

    /** Lengthens the stretch at this stage, once the leaves of the new part are added. */
    void addSurvivors(int stage, long count) {
        survivors[stage] += count;
    }

    /** Joins on the stretch that comes next. */
    void append(Tally next) {
        sum += next.sum;
        for (int stage = 0; stage < signs.length; stage++) {
            addLeaves(stage, 0, next.signs[stage]);
            addSurvivors(stage, next.survivors[stage]);
        }
    }

    long sum() {
        return sum;
    }
}

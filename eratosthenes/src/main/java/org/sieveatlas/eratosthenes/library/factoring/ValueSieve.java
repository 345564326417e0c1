package org.sieveatlas.eratosthenes.library.factoring;

import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.library.arithmetic.Montgomery;
import org.sieveatlas.eratosthenes.library.arithmetic.PollardRho;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;

/**
 * Finds the values of a multiplicative function on one block at a time. Each number x has a <em>rest</em>, which is x
 * without the prime powers found so far, and a <em>value</em>, which is the product of the rule at those powers. After
 * the primes up to the root, the rest is 1 or a prime.
 *
 * <p>A prime that is known to divide a rest is taken out by multiplying with its inverse modulo 2^64. A value is never
 * divided, since the rule may be 0 at p and not at its square.
 */
final class ValueSieve {
    /** After 2, the primes below this index come from a pattern: 3, 5 and 7. */
    private static final int FIRST_STRIDING = 4;

    /** The pattern repeats with their squares, and leaves a prime's value out where its square divides. */
    private static final int PERIOD = 3 * 3 * 5 * 5 * 7 * 7;

    private final Rule rule;
    private final Arithmetic arithmetic;
    private final LargeFactors large;

    // Entry j is for the prime with index j.
    private final long[] inverses;
    private final long[] atPrimes;

    private final long[] atPowersOfTwo;

    /** Laid out as the cells are, with a product of inverses in place of the rest. */
    private final long[] pattern = new long[2 * PERIOD];

    /** The block's ith number has its rest at 2i and its value at 2i + 1, so that both are in one cache line. */
    private final long[] cells;

    /** The values at the multiples of a prime's square, as they were before that prime. */
    private final long[] saved;

    private final int[] unfinished;
    private final long[] factors = new long[PollardRho.MAX_FACTORS];
    private long low;
    private int length;

    ValueSieve(Rule rule, LargeFactors large, int blockLength, long stop) {
        this.rule = rule;
        this.large = large;
        arithmetic = rule.arithmetic();
        cells = new long[2 * blockLength];
        saved = new long[blockLength / 9 + 1];
        unfinished = new int[blockLength];

        atPowersOfTwo = new long[Long.SIZE - Long.numberOfLeadingZeros(stop)];
        atPowersOfTwo[0] = arithmetic.reduce(1);
        for (int k = 1; k < atPowersOfTwo.length; k++) {
            atPowersOfTwo[k] = rule.at(2, k, 1L << k);
        }
        int primes = SmallPrimes.rank(LargeFactors.STRIDING, Math.min(blockLength, Bounds.floorSqrt(stop)));
        inverses = new long[Math.max(FIRST_STRIDING, primes)];
        atPrimes = new long[inverses.length];
        for (int j = 1; j < inverses.length; j++) {
            int p = LargeFactors.STRIDING[j];
            inverses[j] = Montgomery.inverse(p);
            atPrimes[j] = rule.at(p, 1, p);
        }
        makePattern();
    }

    private void makePattern() {
        for (int r = 0; r < PERIOD; r++) {
            pattern[2 * r] = 1;
            pattern[2 * r + 1] = arithmetic.reduce(1);
        }
        for (int j = 1; j < FIRST_STRIDING; j++) {
            int p = LargeFactors.STRIDING[j];
            for (int r = 0; r < PERIOD; r += p) {
                pattern[2 * r] *= inverses[j];
                if (r % (p * p) != 0) {
                    pattern[2 * r + 1] = arithmetic.times(pattern[2 * r + 1], atPrimes[j]);
                }
            }
        }
    }

    /**
     * Writes the values of a block into {@code values}, from the index {@code at}.
     *
     * @throws ArithmeticException if a product on the way overflows, though every value may fit
     */
    void sieve(int block, long low, int length, long[] values, int at) {
        this.low = low;
        this.length = length;
        start();
        for (int j = 1, end = Math.max(FIRST_STRIDING, large.stridingPrimes(low + length - 1)); j < end; j++) {
            takeOutSmall(j);
        }
        for (int j = 0; j < large.size(block); j++) {
            takeOut(large.index(block, j), large.prime(block, j));
        }
        if (large.mayBeComposite(low + length - 1)) {
            splitComposites();
        }
        if (rule.atPrimes() == null) {
            finishByRule(values, at);
        } else {
            finishByLine(values, at, rule.atPrimes().slope(), rule.atPrimes().offset());
        }
    }

    /** Takes out the powers of 2, and the pattern. */
    private void start() {
        for (int from = 0, r = (int) (low % PERIOD); from < length; from += PERIOD - r, r = 0) {
            start(from, Math.min(length, from + PERIOD - r), r - from);
        }
    }

    private void start(int from, int to, int phase) {
        for (int i = from; i < to; i++) {
            long x = low + i;
            int k = Long.numberOfTrailingZeros(x);
            cells[2 * i] = (x >> k) * pattern[2 * (i + phase)];
            cells[2 * i + 1] = arithmetic.times(atPowersOfTwo[k], pattern[2 * (i + phase) + 1]);
        }
    }

    /** Each power of the prime in turn sets the values of its multiples, so the highest that divides a number wins. */
    private void takeOutSmall(int j) {
        int p = LargeFactors.STRIDING[j];
        long square = (long) p * p;
        long firstSquare = LargeFactors.firstMultiple(low, square);
        for (long i = firstSquare, s = 0; i < length; i += square, s++) {
            saved[(int) s] = cells[2 * (int) i + 1];
        }
        if (j >= FIRST_STRIDING) {
            stride((int) firstSquare % p, p, inverses[j], atPrimes[j]);
        }
        long power = square;
        for (long first = firstSquare, k = 2; first < length; k++) {
            long value = rule.at(p, (int) k, power);
            long s = (first - firstSquare) / square;
            int step = (int) Math.min(power, length);
            for (int i = (int) first; i < length; i += step, s += power / square) {
                cells[2 * i] *= inverses[j];
                cells[2 * i + 1] = arithmetic.times(saved[(int) s], value);
            }
            if (power > (low + length - 1) / p) {
                break;
            }
            power *= p;
            first = LargeFactors.firstMultiple(low, power);
        }
    }

    private void stride(int first, int p, long inverse, long value) {
        for (int c = 2 * first, end = 2 * length; c < end; c += 2 * p) {
            cells[c] *= inverse;
            cells[c + 1] = arithmetic.times(cells[c + 1], value);
        }
    }

    /** Takes the whole power of a prime out of the one number that it is known to divide. */
    private void takeOut(int i, long p) {
        long rest = cells[2 * i] / p;
        long power = p;
        int k = 1;
        for (; rest % p == 0; rest /= p) {
            power *= p;
            k++;
        }
        cells[2 * i] = rest;
        cells[2 * i + 1] = arithmetic.times(cells[2 * i + 1], rule.at(p, k, power));
    }

    private void splitComposites() {
        for (int i = 0; i < length; i++) {
            int count = large.mayBeComposite(cells[2 * i]) ? PollardRho.append(cells[2 * i], factors, 0) : 0;
            for (int j = 0; j < count; j++) {
                if (j == 0 || factors[j] != factors[j - 1]) {
                    takeOut(i, factors[j]);
                }
            }
        }
    }

    /** Whether a rest is 1 cannot be predicted, so both ways of finishing decide it without a branch. */
    private void finishByLine(long[] values, int at, long slope, long offset) {
        long correction = 1 - slope - offset;
        for (int i = 0; i < length; i++) {
            long rest = cells[2 * i];
            long isOne = (rest - 2) >> 63;
            values[at + i] = Math.multiplyExact(cells[2 * i + 1], slope * rest + offset + (isOne & correction));
        }
    }

    private void finishByRule(long[] values, int at) {
        int count = 0;
        for (int i = 0; i < length; i++) {
            values[at + i] = cells[2 * i + 1];
            unfinished[count] = i;
            count += (int) ((1 - cells[2 * i]) >>> 63);
        }
        for (int j = 0; j < count; j++) {
            int i = unfinished[j];
            long p = cells[2 * i];
            values[at + i] = arithmetic.times(cells[2 * i + 1], rule.at(p, 1, p));
        }
    }
}

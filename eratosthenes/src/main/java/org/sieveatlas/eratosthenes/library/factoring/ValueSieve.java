package org.sieveatlas.eratosthenes.library.factoring;

import static org.sieveatlas.eratosthenes.library.factoring.LargeFactors.STRIDING;
import static org.sieveatlas.eratosthenes.library.factoring.LargeFactors.firstMultiple;

import org.sieveatlas.eratosthenes.library.arithmetic.Montgomery;
import org.sieveatlas.eratosthenes.library.arithmetic.PollardRho;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;

/**
 * Finds the values of a multiplicative function on one block at a time. Each number x has a <em>rest</em>, which is x
 * without the prime powers found so far, and a <em>value</em>, which is the product of the rule at those powers. After
 * the primes up to the root, the rest is 1 or a prime.
 *
 * <p>An odd prime that is known to divide a rest is taken out by multiplying with its inverse modulo 2^64. A value is
 * never divided, since the rule may be 0 at p and not at its square.
 */
final class ValueSieve {
    /**
     * The primes 2, 3 and 5 come from a pattern, which repeats with these powers of them. Where such a power divides a
     * number, the pattern cannot know the exponent, and leaves that prime's value out.
     */
    private static final int[] EXPONENTS = {2, 3, 2};

    private static final int PERIOD = 4 * 27 * 25;
    private static final int FIRST_STRIDING = EXPONENTS.length;

    /** The primes below 128 take a block a tile at a time, while the nearest cache holds it. */
    private static final int TILE = 1 << 12;

    private static final int TILED_PRIMES = 31;

    private final Rule rule;
    private final Arithmetic arithmetic;
    private final LargeFactors large;
    private final Cells cells;
    private final Cells pattern;

    // Entry j is for the prime with index j.
    private final long[] inverses;
    private final long[] atPrimes;

    /** The index of its next multiple, and of the next multiple of its {@link #leastPower}. */
    private final int[] next;

    private final int[] nextPower;

    /** The values at the multiples of that power, as they were before the prime. */
    private final long[] saved;

    private final int[] unfinished = new int[TILE];
    private final long[] factors = new long[PollardRho.MAX_FACTORS];
    private long low;
    private int length;

    /** How many primes have their next multiples for the block that follows the last one. */
    private int placed;

    ValueSieve(Rule rule, LargeFactors large, Cutting cutting, long stop) {
        this.rule = rule;
        this.large = large;
        arithmetic = rule.arithmetic();
        cells = Cells.of(rule, stop, cutting.longestBlock());
        pattern = Cells.of(rule, stop, PERIOD);
        saved = new long[cutting.longestBlock() / 25 + 1];

        int primes = SmallPrimes.rank(STRIDING, Math.min(cutting.block(), cutting.depth(stop, cutting.segment())));
        inverses = new long[Math.max(FIRST_STRIDING, primes)];
        atPrimes = new long[inverses.length];
        next = new int[inverses.length];
        nextPower = new int[inverses.length];
        for (int j = 1; j < inverses.length; j++) {
            inverses[j] = Montgomery.inverse(STRIDING[j]);
            atPrimes[j] = rule.at(STRIDING[j], 1, STRIDING[j]);
        }
        makePattern();
    }

    /** A rest here is what the number must be multiplied by, to become twice its rest. */
    private void makePattern() {
        long atTwo = rule.at(2, 1, 2);
        for (int r = 0; r < PERIOD; r++) {
            pattern.set(r, 1 + r % 2, r % 4 == 2 ? atTwo : arithmetic.reduce(1));
        }
        for (int j = 1; j < FIRST_STRIDING; j++) {
            int p = STRIDING[j];
            for (int k = 1, power = p; k < EXPONENTS[j]; k++, power *= p) {
                long value = rule.at(p, k, power);
                for (int r = 0; r < PERIOD; r += power) {
                    long before = pattern.value(r);
                    boolean exact = r % (power * p) != 0;
                    pattern.set(r, pattern.rest(r) * inverses[j], exact ? arithmetic.times(before, value) : before);
                }
            }
        }
    }

    /**
     * Writes the values of a block into {@code table}, from the index {@code at}.
     *
     * @throws ArithmeticException if a product on the way overflows, though every value may fit
     */
    void sieve(int block, long low, int length, Values table, int at) {
        int stillPlaced = low == this.low + this.length ? placed : 0;
        this.low = low;
        this.length = length;
        takeOutSmallPrimes(stillPlaced, Math.max(FIRST_STRIDING, large.stridingPrimes(low + length - 1)));
        for (int j = 0; j < large.size(block); j++) {
            takeOut(large.index(block, j), large.prime(block, j));
        }
        if (large.mayBeComposite(low + length - 1)) {
            splitComposites();
        }
        if (rule.atPrimes() == null) {
            for (int from = 0; from < length; from += TILE) {
                cells.multiplyByRule(rule.onPrimePowers(), from, Math.min(length, from + TILE), unfinished);
            }
        } else {
            cells.multiplyByLine(rule.atPrimes(), length);
        }
        cells.copyValues(length, table, at);
    }

    private void takeOutSmallPrimes(int stillPlaced, int primes) {
        placed = 0; // Until they are done, in case a value overflows.
        place(stillPlaced, primes);
        int tiled = Math.min(TILED_PRIMES, primes);
        for (int from = 0; from < length; from += TILE) {
            int end = Math.min(length, from + TILE);
            start(from, end);
            takeOutPrimes(1, tiled, end);
        }
        takeOutPrimes(tiled, primes, length);
        for (int j = 1; j < primes; j++) {
            next[j] -= length;
            nextPower[j] -= length;
        }
        placed = primes;
    }

    private void place(int fromPrime, int toPrime) {
        for (int j = Math.max(1, fromPrime); j < toPrime; j++) {
            nextPower[j] = (int) firstMultiple(low, leastPower(j));
            next[j] = nextPower[j] % STRIDING[j];
        }
    }

    /** Returns the least exponent of a prime that neither its stride nor the pattern deals with. */
    private static int leastExponent(int j) {
        return j < FIRST_STRIDING ? EXPONENTS[j] : 2;
    }

    private static int leastPower(int j) {
        int p = STRIDING[j];
        return leastExponent(j) == 2 ? p * p : p * p * p;
    }

    /** Takes out the pattern, and the higher powers of 2. */
    private void start(int from, int end) {
        for (int i = from, phase = (int) ((low + from) % PERIOD); i < end; i += PERIOD - phase, phase = 0) {
            cells.copy(pattern, phase, i, Math.min(end, i + PERIOD - phase));
        }
        cells.multiplyByHalves(low, from, end);
        long base = low + from;
        // At each k, this is the first multiple of 2^k. Either it or the next has exactly k factors 2.
        long first = -base & 3;
        for (int k = 2; first < end - from; k++) {
            long power = 1L << k;
            long exact = first + (~(base + first) & power);
            if (exact < end - from) {
                int step = 2 * (int) Math.min(power, TILE);
                cells.strideTwos(from + (int) exact, step, end, k - 1, rule.at(2, k, power));
            }
            first += (base + first) & power;
        }
    }

    private void takeOutPrimes(int fromPrime, int toPrime, int end) {
        for (int j = fromPrime; j < toPrime; j++) {
            if (nextPower[j] < end) {
                takeOutPowers(j, end);
            } else if (j >= FIRST_STRIDING) {
                next[j] = cells.stride(next[j], STRIDING[j], end, inverses[j], atPrimes[j]);
            }
        }
    }

    /** Each power of the prime in turn sets the values of its multiples, so the highest that divides a number wins. */
    private void takeOutPowers(int j, int end) {
        int p = STRIDING[j];
        int least = leastPower(j);
        int first = nextPower[j];
        int count = (end - 1 - first) / least + 1;
        nextPower[j] += count * least;
        cells.save(first, least, end, saved);
        if (j >= FIRST_STRIDING) {
            next[j] = cells.stride(next[j], p, end, inverses[j], atPrimes[j]);
        }
        // Saved value s is at (quotient + s) times the least power, so the next power has every pth of them.
        long quotient = (low + first) / least;
        long apart = 1;
        long from = 0;
        for (int k = leastExponent(j); from < count; k++) {
            long factor = rule.at(p, k, apart * least);
            int step = (int) Math.min(apart, count);
            cells.restore(first + (int) from * least, step * least, end, inverses[j], factor, saved, (int) from, step);
            apart *= p;
            from = firstMultiple(quotient, apart);
        }
    }

    /** Takes the whole power of a prime out of the one number that it is known to divide. */
    private void takeOut(int i, long p) {
        long rest = cells.rest(i) / p;
        long power = p;
        int k = 1;
        for (; rest % p == 0; rest /= p) {
            power *= p;
            k++;
        }
        cells.set(i, rest, arithmetic.times(cells.value(i), rule.at(p, k, power)));
    }

    private void splitComposites() {
        for (int i = 0; i < length; i++) {
            int count = large.mayBeComposite(cells.rest(i)) ? PollardRho.append(cells.rest(i), factors, 0) : 0;
            for (int j = 0; j < count; j++) {
                if (j == 0 || factors[j] != factors[j - 1]) {
                    takeOut(i, factors[j]);
                }
            }
        }
    }
}

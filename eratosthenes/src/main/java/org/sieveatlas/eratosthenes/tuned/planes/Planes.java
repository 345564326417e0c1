package org.sieveatlas.eratosthenes.tuned.planes;

/**
 * A segment seen as one plane for each residue r of a wheel: bit i of that plane stands for base + r + modulus * i.
 * Knows where each sieving prime first meets each plane. It does not change while in use, so threads share it.
 */
public final class Planes {
    private final long start;
    private final long stop;
    public final Wheel wheel;

    /** The last multiple of the modulus that is not above the segment's start. */
    public final long base;

    /** The bits in a plane. The first and the last may stand for numbers outside the segment. */
    public final int length;

    /** The primes from 2; those before {@code firstPrime} are in the wheel or the patterns. */
    final int[] primes;

    final int firstPrime;
    public final int primeCount;

    /** The first bit that each prime would cross in a plane of residue 0. */
    private final int[] origin;

    /** How far that bit moves, modulo the prime, when the residue grows by 1. */
    private final int[] step;

    /** The step over the prime, in units of 2^-16, rounded down. */
    private final int[] fraction;

    /**
     * Prepares to cross [start, stop] by the primes up to {@code depth}, which must be below the start. It takes over
     * the arrays of {@code spent}: null, or planes out of use with this wheel and no less depth.
     */
    public Planes(long start, long stop, Wheel wheel, int[] primes, int depth, Planes spent) {
        this.start = start;
        this.stop = stop;
        this.wheel = wheel;
        this.primes = primes;
        long turns = start / wheel.modulus;
        base = turns * wheel.modulus;
        length = (int) ((stop - base) / wheel.modulus) + 1;
        firstPrime = SmallPrimes.rank(primes, PlaneTuning.PATTERN_LIMIT);
        primeCount = Math.max(firstPrime, SmallPrimes.rank(primes, depth));
        if (spent == null) {
            origin = new int[primeCount];
            step = new int[primeCount];
            fraction = new int[primeCount];
            for (int k = firstPrime; k < primeCount; k++) {
                step[k] = wheel.step(primes[k]);
                fraction[k] = (int) (((long) step[k] << 16) / primes[k]);
            }
        } else {
            origin = spent.origin;
            step = spent.step;
            fraction = spent.fraction;
        }
        for (int k = firstPrime; k < primeCount; k++) {
            origin[k] = Math.floorMod(-turns, primes[k]);
        }
    }

    /**
     * Sets {@code next[k]} to the first bit of this residue's plane that {@code primes[k]} crosses, for k in [from,
     * to). That is (origin + residue * step) mod p, found without a division so that the JIT can vectorise it.
     */
    void firstBits(int residue, int[] next, int from, int to) {
        for (int k = from; k < to; k++) {
            // The quotient is short by less than 3/2, so the true value is in [0, 5p/2) and overflow cancels out.
            next[k] = origin[k] + residue * step[k] - ((residue * fraction[k]) >>> 16) * primes[k];
        }
        reduce(next, from, to);
    }

    private void reduce(int[] next, int from, int to) {
        for (int k = from; k < to; k++) {
            int p = primes[k];
            int bit = next[k] - 2 * p;
            bit += (bit >> 31) & p;
            next[k] = bit + ((bit >> 31) & p);
        }
    }

    /** Tells whether bit 0 of this residue's plane stands for a number before the segment. */
    boolean startsEarly(int residue) {
        return residue < start - base;
    }

    /** Returns how many bits of this residue's plane stand for numbers up to the segment's stop. */
    int end(int residue) {
        return (int) Math.floorDiv(stop - base - residue, (long) wheel.modulus) + 1;
    }
}

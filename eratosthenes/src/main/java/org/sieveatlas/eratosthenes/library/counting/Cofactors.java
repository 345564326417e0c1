package org.sieveatlas.eratosthenes.library.counting;

import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * The composites m up to y that make leaves: those with no repeated prime factor, and none up to a given prime. They
 * are in increasing order. A list never changes, so threads share it.
 */
public final class Cofactors {
    /** Stands for the least factor of a prime. It is above the root of any y. */
    private static final short LARGE = Short.MAX_VALUE;

    /** The work between two checks for an interruption. */
    private static final int RUN = 1 << 10;

    public final int[] values;

    /** The least prime factor of each value, negated if it has an odd number of prime factors. */
    final short[] signedFactors;

    private int size;

    private Cofactors(int capacity) {
        values = new int[capacity];
        signedFactors = new short[capacity];
    }

    /** Returns the cofactors up to y that are coprime to 30. */
    public static Cofactors upTo(int y, PrimeTable table) {
        short[] byBit = new short[(int) Wheel30.phi(y)];
        for (int k = Wheel30.PRIMES, end = table.pi(y); k < end; k++) {
            byBit[Wheel30.bit(table.primes[k])] = -LARGE;
        }
        int count = 0;
        // Invariant: every number with no repeated factor, and only factors above p, has its entry.
        for (int k = table.pi(Bounds.floorSqrt(y)) - 1; k >= Wheel30.PRIMES; k--) {
            Interruption.check();
            int p = table.primes[k];
            count += multiply(byBit, p, (int) Wheel30.phi(y / p));
        }
        Cofactors cofactors = new Cofactors(count);
        for (int from = 0; from < byBit.length; from += RUN) {
            Interruption.check();
            cofactors.collect(byBit, from, Math.min(from + RUN, byBit.length));
        }
        return cofactors;
    }

    /** Covers the table by bit, the full list and the shorter lists that {@link HardLeaves} takes from it. */
    public static long bytes(int y) {
        return 1024 + 5L * y / 2;
    }

    private static int multiply(short[] byBit, int p, int end) {
        int count = 0;
        for (int bit = Wheel30.bit(p) + 1; bit < end; bit++) {
            if (Math.abs(byBit[bit]) > p) {
                byBit[Wheel30.bit(p * Wheel30.number(bit))] = (short) (byBit[bit] < 0 ? p : -p);
                count++;
            }
        }
        return count;
    }

    private void collect(short[] byBit, int from, int to) {
        for (int bit = from; bit < to; bit++) {
            if (byBit[bit] != 0 && byBit[bit] != -LARGE) {
                values[size] = Wheel30.number(bit);
                signedFactors[size++] = byBit[bit];
            }
        }
    }

    /** Returns those of these cofactors whose prime factors are all above {@code p}. */
    Cofactors above(int p) {
        int count = 0;
        for (short factor : signedFactors) {
            count += (p - Math.abs(factor)) >>> 31;
        }
        Cofactors kept = new Cofactors(count);
        for (int i = 0; kept.size < count; i++) {
            kept.values[kept.size] = values[i];
            kept.signedFactors[kept.size] = signedFactors[i];
            kept.size += (p - Math.abs(signedFactors[i])) >>> 31;
        }
        return kept;
    }

    /** Returns the Möbius function of entry i, which is 1 or -1; or 0 if it has a prime factor up to {@code p}. */
    public int mu(int i, int p) {
        int factor = signedFactors[i];
        return ((factor >> 31) | 1) & ((p - Math.abs(factor)) >> 31);
    }

    /** Returns how many of the values are at most {@code v}. */
    public int rank(long v) {
        return SmallPrimes.rank(values, v);
    }
}

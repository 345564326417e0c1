package org.sieveatlas.pritchard;

/**
 * Steps through the numbers coprime to the first few primes. Their pattern repeats with the product of those primes,
 * the wheel's length, and a number's position is its remainder by that length.
 *
 * <p>The table of gaps is filled from its end, where the next coprime number is length + 1. The wheel of no primes is
 * the exception: its length is 1, and so is its one gap. A byte holds any gap, since the widest on the largest wheel is
 * 40.
 *
 * @see "pritchard/src/site/sieves/pritchard-segmented.adoc"
 */
final class FixedWheel {
    /** Enough for any length that fits an {@code int}. */
    private static final int[] FIRST_PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23};

    // tag::wheel[]
    private final byte[] gap; // from each position to the next coprime number

    /** Builds the wheel of the first k primes. */
    FixedWheel(int k) {
        int length = length(k);
        gap = new byte[length];
        for (int i = 0; i < k; i++) {
            for (int r = 0; r < length; r += FIRST_PRIMES[i]) {
                gap[r] = -1; // not coprime; the next loop overwrites the mark
            }
        }
        int coprime = k == 0 ? 1 : length + 1; // the first after the last position
        for (int r = length - 1; r >= 0; r--) {
            boolean marked = gap[r] < 0;
            gap[r] = (byte) (coprime - r);
            coprime = marked ? coprime : r;
        }
    }

    int position(long x) {
        return (int) (x % gap.length);
    }

    int gap(int position) {
        return gap[position];
    }

    /** Returns the position of the next coprime number, without dividing. */
    int turn(int position) {
        int ahead = position + gap[position];
        return ahead < gap.length ? ahead : ahead - gap.length;
    }

    /** Returns the least coprime number from x up, for x from 1. */
    long ceiling(long x) {
        return x - 1 + gap(position(x - 1));
    }
    // end::wheel[]

    /** Returns how many primes the largest wheel has whose length is at most {@code bound}. */
    static int primesWithin(long bound) {
        int k = 0;
        while (k < FIRST_PRIMES.length && length(k + 1) <= bound) {
            k++;
        }
        return k;
    }

    /** Returns the product of the first k primes. */
    static int length(int k) {
        int product = 1;
        for (int i = 0; i < k; i++) {
            product *= FIRST_PRIMES[i];
        }
        return product;
    }
}

package org.sieveatlas.eratosthenes.tuned.planes;

/**
 * The loop in which the tuned sieve spends most of its time. It serves the primes with indices in [from, to).
 *
 * @see "eratosthenes/src/site/sieves/eratosthenes-tuned.adoc, which explains the numbered marks in the source"
 */
final class Tiles {
    /**
     * MASK[i] is {@code 1L << i}. On x86 the JIT has one register for the distance of a shift, and the rotations need
     * it; a shift beside them made it spill inside the loop.
     */
    private static final long[] MASK = new long[Long.SIZE];

    static {
        for (int i = 0; i < MASK.length; i++) {
            MASK[i] = 1L << i;
        }
    }

    private Tiles() {}

    /**
     * Crosses the tile of bits [start, end), and moves each {@code next[k]} from its prime's first multiple in the
     * tile to the first beyond it.
     *
     * <p>A prime p meets n bits n / p times, rounded up or down as chance has it. Rounding up always makes the loops of
     * neighbouring primes equally long, so the processor predicts where they end. The extra crossing is a true
     * multiple, less than p bits past the tile, and the array must have room for it.
     */
    static void tile(long[] crossed, int start, int end, int[] primes, int[] next, int from, int to) {
        // tag::tile[]
        for (int k = from; k < to; k++) {
            int p = primes[k];
            int bit = next[k];
            long mask = MASK[bit & 63];
            int limit = bit + (end - start) - 3 * p; // <1>
            while (bit < limit) { // <2>
                crossed[bit >>> 6] |= mask;
                mask = Long.rotateLeft(mask, p);
                bit += p;
                crossed[bit >>> 6] |= mask;
                mask = Long.rotateLeft(mask, p);
                bit += p;
                crossed[bit >>> 6] |= mask;
                mask = Long.rotateLeft(mask, p);
                bit += p;
                crossed[bit >>> 6] |= mask;
                mask = Long.rotateLeft(mask, p);
                bit += p;
            }
            limit += 3 * p;
            while (bit < limit) {
                crossed[bit >>> 6] |= mask;
                mask = Long.rotateLeft(mask, p);
                bit += p;
            }
            int overshot = (end + p - 1 - bit) >> 31; // <3>
            next[k] = bit - (p & overshot);
        }
        // end::tile[]
    }
}

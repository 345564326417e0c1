package org.sieveatlas.pritchard;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Probe;

/**
 * A dynamic wheel with one bit for each spoke of {@link Wheel30}, so that byte k covers 30k to 30k + 29. A range of
 * members is given as {@code (after, stop]}; bits past the wheel's length mean nothing.
 *
 * <p>The members are read a <em>word</em> of 64 spokes at a time. Masking with -64 rounds a spoke down to the first of
 * its word, and that spoke's byte, times 30, is the word's base. The trailing zeros of a word give its least member,
 * and {@code w & (w - 1)} clears that bit of w.
 *
 * @see "pritchard/src/site/sieves/pritchard-wheel-bitmap.adoc, which explains the numbered marks in the source"
 */
final class BitmapWheel {
    /** The number of each bit in a word, less the multiple of 30 at which the word starts. */
    private static final int[] OFFSET = new int[Long.SIZE];

    static {
        for (int bit = 0; bit < Long.SIZE; bit++) {
            OFFSET[bit] = (int) Wheel30.number(bit);
        }
    }

    private final byte[] bits;
    private final Probe probe;
    private long length;

    /** Makes the wheel of 2, 3 and 5, with room to roll as far as {@code n}. */
    BitmapWheel(long n, Probe probe) {
        this.probe = probe;
        // The spare bytes let the last word be read whole.
        bits = new byte[(int) (n / 30) + Long.BYTES];
        bits[0] = (byte) 0xFF;
        length = Math.min(30, n);
        if (probe != Probe.NONE) {
            forEachMember(1, length, x -> probe.insert(x)); // stepper: after bits[0]
        }
    }

    long length() {
        return length;
    }

    // The bytes that are done hold a whole number of turns, so each copy can double them. A copy names no members, so
    // they are listed only if a probe is listening.
    // tag::roll[]
    void rollTo(long stop) {
        if (stop == length) {
            return;
        }
        probe.roll(length, stop);
        int bytes = (int) (stop / 30) + 1;
        for (int done = (int) (length / 30); done < bytes; ) {
            int block = Math.min(done, bytes - done); // <1>
            System.arraycopy(bits, 0, bits, done, block);
            done += block;
        }
        if (probe != Probe.NONE) {
            forEachMember(length, stop, x -> probe.insert(x)); // stepper: after arraycopy
        }
        length = stop;
    }
    // end::roll[]

    // tag::remove[]
    /** Removes p times each member in (after, stop]. No product may lie in that range. */
    void removeProducts(long p, long after, long stop) {
        long from = Wheel30.spokesUpTo(after);
        long to = Wheel30.spokesUpTo(stop);
        for (long first = from & -Long.SIZE; first < to; first += Long.SIZE) {
            long base = 30 * (first >> 3);
            for (long word = word(first, from, to); word != 0; word &= word - 1) { // <1>
                long x = p * (base + OFFSET[Long.numberOfTrailingZeros(word)]);
                remove(x);
                probe.cross(x, p);
            }
        }
    }

    void remove(long x) {
        long spoke = Wheel30.spoke(x);
        bits[(int) (spoke >> 3)] &= (byte) ~(1 << (spoke & 7)); // <2>
    }
    // end::remove[]

    /** Returns the least member above {@code x}. There must be one. */
    long next(long x) {
        long spoke = Wheel30.spokesUpTo(x);
        while ((bits[(int) (spoke >> 3)] & 1 << (spoke & 7)) == 0) {
            spoke++;
        }
        return Wheel30.number(spoke);
    }

    void forEachMember(long after, long stop, LongConsumer members) {
        long from = Wheel30.spokesUpTo(after);
        long to = Wheel30.spokesUpTo(stop);
        for (long first = from & -Long.SIZE; first < to; first += Long.SIZE) {
            long base = 30 * (first >> 3);
            for (long word = word(first, from, to); word != 0; word &= word - 1) {
                members.accept(base + OFFSET[Long.numberOfTrailingZeros(word)]);
            }
        }
    }

    long countMembers(long after, long stop) {
        long from = Wheel30.spokesUpTo(after);
        long to = Wheel30.spokesUpTo(stop);
        long count = 0;
        for (long first = from & -Long.SIZE; first < to; first += Long.SIZE) {
            count += Long.bitCount(word(first, from, to));
        }
        return count;
    }

    /** Returns the bits of the 64 spokes from {@code first}, without those outside {@code [from, to)}. */
    private long word(long first, long from, long to) {
        int at = (int) (first >> 3);
        long word = 0;
        for (int i = 0; i < Long.BYTES; i++) {
            word |= (bits[at + i] & 0xFFL) << (8 * i);
        }
        if (from > first) {
            word &= -1L << (from - first); // clears the spokes before the range
        }
        if (to < first + Long.SIZE) {
            word &= (1L << (to - first)) - 1; // and those after it
        }
        return word;
    }
}

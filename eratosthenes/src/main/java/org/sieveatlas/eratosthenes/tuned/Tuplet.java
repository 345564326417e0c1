package org.sieveatlas.eratosthenes.tuned;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.sieveatlas.eratosthenes.tuned.planes.Wheel;

/**
 * The kinds of prime tuplet: consecutive primes that lie as close together as they can again and again. The members'
 * gaps are 2 and 4 in turn, and above 5 they are neighbouring bits of a {@link Bitmap}. A single prime is the
 * smallest kind, so that the same code finds it.
 */
public enum Tuplet {
    SINGLE(1, 0, 1, 7, 11, 13, 17, 19, 23, 29),
    TWINS(2, 2, 11, 17, 29),
    TRIPLETS(3, 6, 7, 11, 13, 17),
    QUADRUPLETS(4, 8, 11),
    QUINTUPLETS(5, 12, 7, 11),
    SEXTUPLETS(6, 16, 7);

    private static final Tuplet[] KINDS = values();

    public final int size;

    /** The last member less the first. */
    public final int span;

    /** The bits of a bitmap's word at which a tuplet may begin. */
    private final long firstBits;

    Tuplet(int size, int span, int... firstResidues) {
        this.size = size;
        this.span = span;
        long bits = 0;
        for (int residue : firstResidues) {
            bits |= 0x0101010101010101L << Bitmap.bitOf(residue);
        }
        firstBits = bits;
    }

    /**
     * Returns the kind with this many members.
     *
     * @throws IllegalArgumentException unless that is from 2 to 6
     */
    public static Tuplet of(int size) {
        if (size < 2 || size > 6) {
            throw new IllegalArgumentException("a tuplet has from 2 to 6 primes, not " + size);
        }
        return KINDS[size - 1];
    }

    /** Returns the members of the tuplet that begins with this prime. */
    public long[] members(long first) {
        long[] members = new long[size];
        members[0] = first;
        int gap = first % 6 == 1 ? 4 : 2;
        for (int i = 1; i < size; i++, gap = 6 - gap) {
            members[i] = members[i - 1] + gap;
        }
        return members;
    }

    /** Tells whether {@code size} consecutive primes that begin and end with these are a tuplet. */
    boolean spans(long first, long last) {
        // 3, 5, 7, 11 has the span of a quadruplet, but not its pattern.
        return last - first == span && (size <= 2 || first >= 5);
    }

    /** Returns a consumer of consecutive primes that passes on the first member of each tuplet among them. */
    public LongConsumer finder(LongConsumer firstMembers) {
        long[] recent = new long[size];
        return prime -> {
            System.arraycopy(recent, 1, recent, 0, size - 1);
            recent[size - 1] = prime;
            if (recent[0] > 0 && spans(recent[0], prime)) {
                firstMembers.accept(recent[0]);
            }
        };
    }

    /** Returns the residues at which a tuplet may begin: those where every member is coprime to the wheel. */
    int[] firstResidues(Wheel wheel) {
        int[] residues = wheel.residues;
        int[] firsts = new int[residues.length];
        int count = 0;
        for (int i = 0; i < residues.length; i++) {
            int last = i + size - 1;
            // No more residues than its members fit within a tuplet's span.
            if (residues[last % residues.length] + last / residues.length * wheel.modulus - residues[i] == span) {
                firsts[count++] = residues[i];
            }
        }
        return Arrays.copyOf(firsts, count);
    }

    /** Returns the bits of a bitmap's byte at which any member may lie. */
    int memberLanes() {
        long bits = 0;
        for (int i = 0; i < size; i++) {
            bits |= Long.rotateLeft(firstBits, i);
        }
        return (int) bits & 0xff;
    }

    /** Keeps only the first member of each tuplet in these words of a bitmap. */
    void keepFirstMembers(long[] words, int count) {
        if (this == SINGLE) {
            return;
        }
        if (this == TWINS) {
            // Only 29 and 31 lie in different bytes, and so perhaps in different words.
            for (int w = 0; w < count - 1; w++) {
                words[w] &= (words[w] >>> 1 | words[w + 1] << 63) & firstBits;
            }
            words[count - 1] &= words[count - 1] >>> 1 & firstBits;
            return;
        }
        // Each pass asks for one more set bit in a row. The shift is constant, for the reason given in Interleaver.
        for (int members = 2; members <= size; members++) {
            long kept = members < size ? -1 : firstBits;
            for (int w = 0; w < count; w++) {
                words[w] &= words[w] >>> 1 & kept;
            }
        }
    }
}

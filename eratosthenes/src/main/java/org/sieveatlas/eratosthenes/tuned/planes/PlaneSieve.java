package org.sieveatlas.eratosthenes.tuned.planes;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.nio.ShortBuffer;
import java.util.Arrays;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * Sieves one plane at a time, each prime in the nearest cache that suits it: patterns and small primes by inner tiles,
 * medium primes by outer tiles, large primes over the whole plane. Its arrays are reused, so it serves one thread.
 */
public final class PlaneSieve {
    private final PlaneTuning tuning;
    private final Interruption interruption;

    /** Bit i is set once the number that it stands for is known to be composite or outside the segment. */
    private long[] crossed = {};

    /** The next bit that each sieving prime crosses. */
    private int[] next = {};

    /** The crossed bits of several planes together. */
    private long[] union = {};

    /** Patterns are laid in 16-bit words and crossed in 64-bit words; two views of one buffer convert them. */
    private short[] run = {};

    private ShortBuffer runIn;
    private LongBuffer runOut;

    public PlaneSieve(PlaneTuning tuning, Interruption interruption) {
        this.tuning = tuning;
        this.interruption = interruption;
    }

    /**
     * Returns how many bits survive in the planes of all these residues. The members of a tuplet have the same bit in
     * their planes, so that is the number of tuplets with these residues.
     */
    public long count(Planes planes, long[] residues) {
        int words = words(planes.length);
        if (residues.length == 1) {
            return survivors(sieve(planes, (int) residues[0]), words);
        }
        if (union.length < words) {
            union = new long[words];
        }
        Arrays.fill(union, 0, words, 0);
        for (long residue : residues) {
            add(sieve(planes, (int) residue), union, words);
        }
        return survivors(union, words);
    }

    private static void add(long[] crossed, long[] union, int words) {
        for (int w = 0; w < words; w++) {
            union[w] |= crossed[w];
        }
    }

    private static int survivors(long[] crossed, int words) {
        int count = 0;
        for (int w = 0; w < words; w++) {
            count += Long.bitCount(crossed[w]);
        }
        return words * Long.SIZE - count;
    }

    /** Returns this residue's plane, in which the clear bits are the survivors. It is valid until the next call. */
    public long[] sieve(Planes planes, int residue) {
        int[] primes = planes.primes;
        int length = planes.length;
        int small = planes.firstPrime;
        int medium = boundary(planes, tuning.smallLimit());
        int large = boundary(planes, tuning.mediumLimit());
        reserve(planes, primes[large - 1]);
        int outerTile = evenTile(length, tuning.outerTile());
        int innerTile = evenTile(outerTile, tuning.innerTile());
        int[] phases = planes.wheel.patterns.phases(planes.base + residue);
        planes.firstBits(residue, next, small, large);
        for (int outer = 0; outer < length; outer += outerTile) {
            int outerEnd = Math.min(outer + outerTile, length);
            for (int inner = outer; inner < outerEnd; inner += innerTile) {
                int innerEnd = Math.min(inner + innerTile, outerEnd);
                layPatterns(planes.wheel.patterns, phases, inner, innerEnd);
                Tiles.tile(crossed, inner, innerEnd, primes, next, small, medium);
            }
            Tiles.tile(crossed, outer, outerEnd, primes, next, medium, large);
            interruption.checkAll();
        }
        for (int from = large; from < planes.primeCount; from += PlaneTuning.PASS) {
            int to = Math.min(from + PlaneTuning.PASS, planes.primeCount);
            planes.firstBits(residue, next, from, to);
            Passes.plane(crossed, length, primes, next, from, to);
        }
        crossOutside(planes, residue);
        return crossed;
    }

    private void layPatterns(Patterns patterns, int[] phases, int fromBit, int toBit) {
        int end = words(toBit);
        for (int word = fromBit >>> 6; word < end; word += run.length / 4) {
            int count = Math.min(run.length / 4, end - word);
            patterns.lay(phases, 4 * word, run, 4 * count);
            runIn.put(0, run, 0, 4 * count);
            runOut.get(0, crossed, word, count);
        }
    }

    private void crossOutside(Planes planes, int residue) {
        if (planes.startsEarly(residue)) {
            crossed[0] |= 1;
        }
        int end = planes.end(residue);
        if (end >>> 6 < words(planes.length)) {
            crossed[end >>> 6] |= -1L << end;
        }
    }

    /** Returns the index of the first sieving prime above {@code limit}. */
    private static int boundary(Planes planes, int limit) {
        return Math.max(planes.firstPrime, Math.min(planes.primeCount, SmallPrimes.rank(planes.primes, limit)));
    }

    private void reserve(Planes planes, int overshoot) {
        int words = words(planes.length);
        if (crossed.length < words + words(overshoot)) {
            crossed = new long[words + words(overshoot)];
        }
        if (next.length < planes.primeCount) {
            next = new int[planes.primeCount];
        }
        int runLength = Math.min(PlaneTuning.PATTERN_RUN, 4 * words);
        if (run.length < runLength) {
            run = new short[runLength];
            ByteBuffer bytes = ByteBuffer.allocate(Short.BYTES * runLength).order(ByteOrder.LITTLE_ENDIAN);
            runIn = bytes.asShortBuffer();
            runOut = bytes.asLongBuffer();
        }
    }

    /** Returns a whole number of words, in bits, that cuts the length into the fewest tiles and leaves no sliver. */
    private static int evenTile(int length, int most) {
        int tiles = (length + most - 1) / most;
        return Long.SIZE * words((length + tiles - 1) / tiles);
    }

    public static int words(int bits) {
        return (bits + Long.SIZE - 1) / Long.SIZE;
    }
}

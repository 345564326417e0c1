package org.sieveatlas.eratosthenes.tuned;

import org.sieveatlas.eratosthenes.library.arithmetic.MillerRabin;
import org.sieveatlas.eratosthenes.tuned.planes.PlaneSieve;
import org.sieveatlas.eratosthenes.tuned.planes.Planes;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * A segment in increasing order, thirty numbers to a byte: the eight planes of the wheel of 30, interleaved. Once
 * sieved, it is read from the front.
 */
final class Bitmap {
    static final int MODULUS = 30;

    private static final int NUMBERS_PER_WORD = MODULUS * Long.BYTES;
    private static final int WORDS_PER_CACHE_LINE = 8;

    /** How far each bit of a word is from the word's first number. */
    private static final int[] OFFSET = new int[Long.SIZE];

    static {
        for (int offset = 1; offset < NUMBERS_PER_WORD; offset += 2) {
            if (offset % 3 != 0 && offset % 5 != 0) {
                OFFSET[bitOf(offset)] = offset;
            }
        }
    }

    private final Interleaver interleaver = new Interleaver();

    /** A set bit stands for a number that is not crossed, and not yet read. */
    private long[] words = {};

    private int wordCount;
    private long base;

    /** The words before this one have been read. */
    private int position;

    @SuppressWarnings("UnusedVariable") // Written so that the JIT cannot drop the reads of fetch.
    private long fetched;

    /** Returns the bit for the number this far above the base. The eight residues fall in different eighths of 30. */
    static int bitOf(long offset) {
        // This is offset * 8 / 30, exactly for an offset below 2^30, without the correction for negative numbers.
        return (int) ((offset * 0x88888889L) >>> 33);
    }

    /**
     * Starts afresh with the survivors of these planes, which must be on the wheel of 30. Only the planes with a bit in
     * {@code lanes} are sieved, and the others have no survivors.
     */
    void fill(Planes planes, int lanes, PlaneSieve sieve) {
        int planeWords = PlaneSieve.words(planes.length);
        base = planes.base;
        position = 0;
        wordCount = Byte.SIZE * planeWords;
        if (words.length < wordCount) {
            words = new long[0]; // Lets the collector take the old array before the new one is made.
            words = new long[wordCount];
        }
        for (int lane = 0; lane < Byte.SIZE; lane++) {
            if ((lanes >> lane & 1) != 0) {
                Interleaver.store(sieve.sieve(planes, planes.wheel.residues[lane]), planeWords, lane, words);
            }
        }
        interleaver.interleave(words, planeWords, lanes);
    }

    /** Brings these bits into the cache by reading them in order, which is quicker than meeting them at random. */
    void fetch(int firstBit, int bits) {
        long sum = 0;
        int end = Math.min(wordCount, (firstBit + bits) / Long.SIZE);
        for (int w = firstBit / Long.SIZE; w < end; w += WORDS_PER_CACHE_LINE) {
            sum += words[w];
        }
        fetched = sum;
    }

    long base() {
        return base;
    }

    int bits() {
        return wordCount * Long.SIZE;
    }

    /** Crosses the bits that are listed in {@code bits[from, to)}. */
    void cross(int[] bits, int from, int to) {
        for (int i = from; i < to; i++) {
            words[bits[i] >>> 6] &= ~(1L << bits[i]);
        }
    }

    /** Crosses every survivor that is not prime. */
    void testSurvivors(Interruption interruption) {
        for (int w = 0; w < wordCount; w++) {
            interruption.checkAll();
            for (long rest = words[w]; rest != 0; rest &= rest - 1) {
                if (!MillerRabin.isPrime(number(w, rest))) {
                    words[w] ^= Long.lowestOneBit(rest);
                }
            }
        }
    }

    /** Crosses every prime that does not begin a tuplet of this kind. */
    void keepFirstMembers(Tuplet tuplet) {
        tuplet.keepFirstMembers(words, wordCount);
    }

    /** Returns the number of survivors not yet read. */
    long count() {
        long count = 0;
        for (int w = position; w < wordCount; w++) {
            count += Long.bitCount(words[w]);
        }
        return count;
    }

    /** Moves some of the next survivors to {@code buffer}, and returns how many: 0 only if none is left. */
    int read(long[] buffer) {
        int n = 0;
        int w = position;
        for (; w < wordCount && n <= buffer.length - Long.SIZE; w++) {
            // Four at a time, even if that writes rubbish past the last: the loop's end is then easier to predict.
            long rest = words[w];
            for (int i = n; rest != 0; i += 4) {
                buffer[i] = number(w, rest);
                buffer[i + 1] = number(w, rest &= rest - 1);
                buffer[i + 2] = number(w, rest &= rest - 1);
                buffer[i + 3] = number(w, rest &= rest - 1);
                rest &= rest - 1;
            }
            n += Long.bitCount(words[w]);
        }
        position = w;
        return n > 0 ? n : readSingly(buffer);
    }

    /** Serves a buffer that may be too short for a whole word's survivors. */
    private int readSingly(long[] buffer) {
        int n = 0;
        while (position < wordCount && n < buffer.length) {
            if (words[position] == 0) {
                position++;
            } else {
                buffer[n++] = number(position, words[position]);
                words[position] &= words[position] - 1;
            }
        }
        return n;
    }

    /** Returns the number that the lowest of these bits of word {@code w} stands for. */
    private long number(int w, long bits) {
        return base + (long) w * NUMBERS_PER_WORD + OFFSET[Long.numberOfTrailingZeros(bits) & 63];
    }
}

package org.sieveatlas.eratosthenes.library.counting;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;

/**
 * A segment that is sieved one prime at a time, and can count its survivors between any two primes. The primes
 * themselves survive, apart from 2, 3 and 5, which have no bits. It serves one thread.
 *
 * <p>It goes through three stages. {@link #crossAndRecount} counts every word again after each prime. After
 * {@link #countByBlocks}, {@link #crossAndCount} keeps only a counter for each block. {@link #finish} crosses by the
 * remaining primes, and counts once at the end.
 */
final class SegmentSieve {
    private final int[] primes;
    private final SegmentPatterns patterns;
    private final ByteCrossing crossing;

    /** Patterns and queries work on words, and crossing on bytes. Two views of one buffer convert them. */
    private final Counts counts;

    private final byte[] bytes;
    private final LongBuffer bytesAsWords;
    private final BlockCounts blocks;

    private long low;
    private long high;
    private int length;
    private int survivors;

    /** The index of the next prime to cross, and of the first whose square is beyond the segment. */
    private int nextPrime;

    private int endPrime;
    private boolean bytesAreCurrent;

    /** Takes the primes from 2 to at least the root of any number that it will sieve. */
    SegmentSieve(int[] primes, SegmentPatterns patterns, int maxWords) {
        this.primes = primes;
        this.patterns = patterns;
        crossing = new ByteCrossing(primes);
        counts = new Counts(maxWords);
        bytes = new byte[Long.BYTES * (maxWords + 1)];
        bytesAsWords = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
        blocks = new BlockCounts(bytesAsWords);
    }

    static long bytes(int maxWords, long root) {
        // Eight places for each prime, in an array that doubles, and so is held three times over while it grows.
        return 1024 + 21L * maxWords + 3 * 8 * Integer.BYTES * Bounds.maxPrimeCount(root);
    }

    /** Starts on [low, high), both multiples of 240. It is quickest straight after finishing the segment below. */
    void start(long low, long high) {
        int placed = low == this.high && nextPrime >= endPrime ? endPrime : 0;
        this.low = low;
        this.high = high;
        length = (int) ((high - low) / Wheel30.PER_WORD);
        nextPrime = Wheel30.PRIMES;
        endPrime = SmallPrimes.rank(primes, Bounds.floorSqrt(high - 1));
        crossing.place(Math.max(placed, patterns.end()), endPrime, low / Wheel30.PER_BYTE);
        survivors = counts.fill(length, low == 0 ? ~1L : ~0L); // 1 is not prime.
        bytesAreCurrent = false;
    }

    long low() {
        return low;
    }

    long high() {
        return high;
    }

    int length() {
        return length;
    }

    int survivors() {
        return survivors;
    }

    /** Returns the survivors as a table. It is out of date from {@link #countByBlocks} until {@link #finish}. */
    Counts counts() {
        return counts;
    }

    /** Returns the index of the first prime that has no pattern. */
    int firstWithoutPattern() {
        return patterns.end();
    }

    /** Crosses the multiples of the next prime, and brings {@link #counts} up to date. */
    void crossAndRecount() {
        int k = nextPrime++;
        if (k >= patterns.end()) {
            crossBytes(k, Math.min(k + 1, endPrime));
        } else if (k < endPrime) {
            long[] pattern = patterns.of(k);
            survivors = counts.mask(pattern, (int) (low / Wheel30.PER_WORD % pattern.length), length);
            if (primes[k] >= low) {
                int bit = Wheel30.bit((int) (primes[k] - low));
                counts.words[bit >>> 6] |= 1L << bit;
                survivors = counts.recount(length);
            }
        }
    }

    /** Begins the second stage, once the primes with patterns are done. */
    BlockCounts countByBlocks() {
        writeBytes();
        blocks.start(counts, length);
        return blocks;
    }

    /** Crosses the multiples of the next prime, and brings the counts of the blocks up to date. */
    void crossAndCount() {
        int k = nextPrime++;
        if (k < endPrime) {
            crossing.crossAndCount(k, bytes, Long.BYTES * length, blocks.counters);
            if (primes[k] >= low) {
                blocks.counters[restore(primes[k]) >>> ByteCrossing.BLOCK_SHIFT]++;
            }
            survivors = blocks.addUp();
        }
    }

    /** Crosses the multiples of all the remaining primes, which leaves only primes. */
    void finish() {
        while (nextPrime < patterns.end()) {
            crossAndRecount();
        }
        crossBytes(nextPrime, endPrime);
        nextPrime = endPrime;
    }

    private void crossBytes(int from, int to) {
        writeBytes();
        crossing.cross(from, to, bytes, Long.BYTES * length);
        for (int k = to - 1; k >= from && primes[k] >= low; k--) {
            restore(primes[k]);
        }
        bytesAsWords.get(0, counts.words, 0, length);
        survivors = counts.recount(length);
    }

    /** Puts back a prime that has crossed itself, and returns its byte. */
    private int restore(int p) {
        int bit = Wheel30.bit((int) (p - low));
        bytes[bit >>> 3] |= (byte) (1 << (bit & 7));
        return bit >>> 3;
    }

    private void writeBytes() {
        if (!bytesAreCurrent) {
            bytesAsWords.put(0, counts.words, 0, length).put(length, 0);
            bytesAreCurrent = true;
        }
    }
}

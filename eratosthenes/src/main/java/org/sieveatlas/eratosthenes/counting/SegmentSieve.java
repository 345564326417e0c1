package org.sieveatlas.eratosthenes.counting;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import org.sieveatlas.api.Bounds;

/**
 * A segment that is sieved one prime at a time, and can count its survivors between any two primes. The primes
 * themselves survive, apart from 2, 3 and 5, which have no bits. It serves one thread.
 *
 * <p>It counts in one of two ways. At first it recounts every word after each prime, and a query is one look-up. After
 * {@link #useCounters} it only keeps a counter for each block, and a query adds up words within a block.
 */
final class SegmentSieve {
    private static final int BLOCK_WORDS = (1 << ByteCrossing.BLOCK_SHIFT) / Long.BYTES;

    private final int[] primes;
    private final SegmentPatterns patterns;
    private final ByteCrossing crossing;

    /** Patterns and queries work on words, and crossing on bytes. Two views of one buffer convert them. */
    private final Counts counts;

    private final byte[] bytes;
    private final LongBuffer bytesAsWords;

    /** The survivors in each block, and in all the blocks before it. */
    private final int[] counters;

    private final int[] beforeBlock;

    private long low;
    private long high;
    private int length;
    private int survivors;

    /** The index of the next prime to cross, and of the first that {@code crossing} has not placed. */
    private int nextPrime;

    private int placed;

    private boolean bytesAreCurrent;
    private boolean usingCounters;

    /** Takes the primes from 2 to at least the root of any number that it will sieve. */
    SegmentSieve(int[] primes, SegmentPatterns patterns, int maxWords) {
        this.primes = primes;
        this.patterns = patterns;
        crossing = new ByteCrossing(primes);
        counts = new Counts(maxWords);
        bytes = new byte[Long.BYTES * (maxWords + 1)];
        bytesAsWords = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asLongBuffer();
        counters = new int[maxWords / BLOCK_WORDS + 1];
        beforeBlock = new int[counters.length];
    }

    static long bytes(int maxWords, long root) {
        // Eight places for each prime, in an array that doubles, and so is held three times over while it grows.
        return 1024 + 21L * maxWords + 3 * 8 * Integer.BYTES * Bounds.maxPrimeCount(root);
    }

    /** Starts on [low, high), both multiples of 240. It is quickest straight after finishing the segment below. */
    void start(long low, long high) {
        if (low != this.high || hasPrimeToCross()) {
            placed = 0;
        }
        this.low = low;
        this.high = high;
        length = (int) ((high - low) / Wheel30.PER_WORD);
        Arrays.fill(counts.words, 0, length, -1L);
        if (low == 0) {
            counts.words[0] &= ~1L; // 1 is not prime.
        }
        recount();
        nextPrime = Wheel30.PRIMES;
        bytesAreCurrent = false;
        usingCounters = false;
    }

    long low() {
        return low;
    }

    long high() {
        return high;
    }

    int survivors() {
        return survivors;
    }

    /** Returns the survivors as a table. It is out of date from {@link #useCounters} until {@link #finish}. */
    Counts counts() {
        return counts;
    }

    /** Crosses the multiples of the next prime, and keeps the counts up to date. */
    void crossNext() {
        if (!hasPrimeToCross()) {
            return;
        }
        int k = nextPrime++;
        if (k < patterns.end()) {
            crossByPattern(k);
        } else if (usingCounters) {
            prepare(k);
            crossing.crossAndCount(k, bytes, Long.BYTES * length, counters);
            if (primes[k] >= low) {
                counters[restore(primes[k]) >>> ByteCrossing.BLOCK_SHIFT]++;
            }
            addUpCounters();
        } else {
            crossBytes(k);
            readBytes();
        }
    }

    /** Crosses the multiples of all the remaining primes, which leaves only primes. */
    void finish() {
        while (nextPrime < patterns.end() && hasPrimeToCross()) {
            crossByPattern(nextPrime++);
        }
        while (hasPrimeToCross()) {
            crossBytes(nextPrime++);
        }
        if (bytesAreCurrent) {
            readBytes();
        }
        usingCounters = false;
    }

    /** Changes to the second way of counting, if the primes with patterns are done. */
    void useCounters() {
        if (usingCounters || nextPrime < patterns.end()) {
            return;
        }
        usingCounters = true;
        writeBytes();
        Arrays.fill(counters, 0);
        for (int w = 0; w < length; w++) {
            counters[w / BLOCK_WORDS] += Long.bitCount(counts.words[w]);
        }
        addUpCounters();
    }

    /** Returns the number of survivors from the segment's start up to {@code v}. */
    int countUpTo(long v) {
        int offset = (int) (v - low);
        if (!usingCounters) {
            return counts.upTo(offset);
        }
        int last = Wheel30.word(offset);
        int count = beforeBlock[last / BLOCK_WORDS];
        for (int w = last & -BLOCK_WORDS; w < last; w++) {
            count += Long.bitCount(bytesAsWords.get(w));
        }
        return count + Wheel30.countUpTo(bytesAsWords.get(last), offset - Wheel30.PER_WORD * last);
    }

    /** Returns the sum of {@code countUpTo(n / q)} over the primes q with indices in [from, to). */
    long sumOverPrimes(long n, int from, int to) {
        if (!usingCounters) {
            return counts.sumOfQuotients(n, primes, from, to, low);
        }
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += countUpTo(Counts.divide(n, primes[i]));
        }
        return sum;
    }

    private boolean hasPrimeToCross() {
        return nextPrime < primes.length && (long) primes[nextPrime] * primes[nextPrime] < high;
    }

    private void crossByPattern(int k) {
        long[] pattern = patterns.of(k);
        counts.mask(pattern, (int) (low / Wheel30.PER_WORD % pattern.length), length);
        survivors = counts.total();
        if (primes[k] >= low) {
            int bit = Wheel30.bit((int) (primes[k] - low));
            counts.words[bit >>> 6] |= 1L << bit;
            recount();
        }
    }

    private void crossBytes(int k) {
        prepare(k);
        crossing.cross(k, bytes, Long.BYTES * length);
        if (primes[k] >= low) {
            restore(primes[k]);
        }
    }

    private void prepare(int k) {
        writeBytes();
        if (k >= placed) {
            crossing.place(k, low / Wheel30.PER_BYTE);
            placed = k + 1;
        }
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

    private void readBytes() {
        bytesAsWords.get(0, counts.words, 0, length);
        recount();
    }

    private void recount() {
        counts.recount(length);
        survivors = counts.total();
    }

    private void addUpCounters() {
        int count = 0;
        for (int block = 0; block < counters.length; block++) {
            beforeBlock[block] = count;
            count += counters[block];
        }
        survivors = count;
    }
}

package org.sieveatlas.eratosthenes.tuned.planes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The multiples of the smallest sieving primes, crossed once and then copied into every plane. In any plane the
 * multiples of p are p bits apart, so one pattern serves them all, and only the place to start reading differs.
 */
final class Patterns {
    /**
     * The multiples of a few primes whose product is {@code period}.
     *
     * @param words bit j is set if j is a multiple of one of the primes; one period of words, and a run more
     * @param inverse the inverse of 16 times the wheel's modulus, modulo the period
     */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
    private record Pattern(char[] words, int period, int inverse) {}

    /** The last is repeated if their number is odd. */
    private final Pattern[] patterns;

    Patterns(int modulus) {
        List<Pattern> list = new ArrayList<>();
        int[] primes = SmallPrimes.TABLE;
        int end = SmallPrimes.rank(primes, PlaneTuning.PATTERN_LIMIT);
        int from = 0;
        while (modulus % primes[from] == 0) {
            from++;
        }
        while (from < end) {
            int period = primes[from];
            int to = from + 1;
            while (to < end && period * primes[to] <= PlaneTuning.PATTERN_PERIOD) {
                period *= primes[to++];
            }
            char[] words = words(Arrays.copyOfRange(primes, from, to), period);
            list.add(new Pattern(words, period, Wheel.inverse(Character.SIZE * modulus, period)));
            from = to;
        }
        if (list.size() % 2 != 0) {
            list.add(list.get(list.size() - 1));
        }
        patterns = list.toArray(new Pattern[0]);
    }

    private static char[] words(int[] primes, int period) {
        char[] words = new char[period + PlaneTuning.PATTERN_RUN];
        for (int p : primes) {
            for (int j = 0; j < Character.SIZE * period; j += p) {
                words[j >>> 4] |= (char) (1 << (j & 15));
            }
        }
        for (int done = period; done < words.length; done *= 2) {
            System.arraycopy(words, 0, words, done, Math.min(done, words.length - done));
        }
        return words;
    }

    /**
     * Returns the word of each pattern at which the plane that begins with the number {@code first} starts. With M the
     * modulus, bit i stands for first + M i, which is M (first / M + i) modulo the period: so the plane is the pattern
     * from bit first / M on. The period is odd, so that bit also comes round at the start of some word.
     */
    int[] phases(long first) {
        int[] phases = new int[patterns.length];
        for (int k = 0; k < phases.length; k++) {
            int period = patterns[k].period;
            phases[k] = (int) (Long.remainderUnsigned(first, period) * patterns[k].inverse % period);
        }
        return phases;
    }

    /** Fills {@code run} with {@code length} words of a plane, from its word {@code from} on. */
    void lay(int[] phases, int from, short[] run, int length) {
        Arrays.fill(run, 0, length, (short) 0);
        for (int k = 0; k < patterns.length; k += 2) {
            Pattern a = patterns[k];
            Pattern b = patterns[k + 1];
            or(run, length, a.words, (phases[k] + from) % a.period, b.words, (phases[k + 1] + from) % b.period);
        }
    }

    // The JIT vectorises this only because a short[] cannot be the same array as a char[]: were the types alike, it
    // would have to allow for a store that changes a later load. A second cast, as in |= (short), also stops it.
    // Four patterns at a time are no quicker, and take twice as long to compile, while the other loops wait their turn.
    private static void or(short[] run, int n, char[] a, int i, char[] b, int j) {
        // tag::patterns[]
        for (int w = 0; w < n; w++) {
            run[w] = (short) (run[w] | a[i + w] | b[j + w]);
        }
        // end::patterns[]
    }
}

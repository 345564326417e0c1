package org.sieveatlas.eratosthenes.library.counting;

/**
 * The counts in a window of a segment, written out for every odd number, so that a query is a single read. That pays
 * for the easy leaves, which ask for each small number hundreds of times. It serves one thread.
 */
final class FlatCounts {
    /** The most words in a window. The table then stays in the second-level cache, and a count fits a {@code char}. */
    static final int MAX_WORDS = 512;

    private static final int PER_WORD = Wheel30.PER_WORD / 2;

    /** Entry i counts the survivors up to 2i from the window's start, and so up to 2i - 1 too. */
    private final char[] counts;

    FlatCounts(int words) {
        counts = new char[words * PER_WORD + 1];
    }

    static long bytes(int words) {
        return (long) Character.BYTES * (words * PER_WORD + 1);
    }

    /** Takes the words with indices in [from, to) as the window. */
    void fill(long[] words, int from, int to) {
        for (int w = from; w < to; w++) {
            fill((w - from) * PER_WORD, words[w]);
        }
    }

    private void fill(int start, long word) {
        int before = counts[start];
        for (int i = 1; i <= PER_WORD; i++) {
            counts[start + i] = (char) (before + Wheel30.countUpTo(word, 2 * i - 1));
        }
    }

    /** Returns the sum of the counts up to {@code n / d}, over the divisors in [from, to), for the window from low. */
    long sumOfQuotients(long n, Reciprocals divisors, int from, int to, long low) {
        int beforeWindow = (int) low - 1;
        long sum = 0;
        for (int i = from; i < to; i++) {
            sum += counts[((int) divisors.divide(n, i) - beforeWindow) >>> 1];
        }
        return sum;
    }
}

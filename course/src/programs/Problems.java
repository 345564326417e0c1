package programs;

import org.sieveatlas.api.ArithmeticFunctions;
import org.sieveatlas.api.FactorTable;

/** The worked problems of the page on factor tables. */
final class Problems {
    private Problems() {}

    // tag::orchard[]
    /** Counts the trees of a w by h orchard that can be seen from its corner. */
    static long visibleTrees(int w, int h, FactorTable table) {
        long[] mu = ArithmeticFunctions.moebius(table);
        long visible = 0;
        for (int d = 1; d <= Math.min(w, h); d++) {
            visible += mu[d] * (w / d) * (h / d);
        }
        return visible;
    }
    // end::orchard[]

    // tag::cards[]
    /** Counts the pairs of cards whose product is a square. */
    static long squarePairs(int[] cards, FactorTable table) {
        long[] core = ArithmeticFunctions.multiplicative(table, (p, k, power) -> k % 2 == 1 ? p : 1);
        int[] seen = new int[table.limit() + 1];
        long pairs = 0;
        for (int card : cards) {
            pairs += seen[(int) core[card]]++;
        }
        return pairs;
    }
    // end::cards[]

    // tag::relay[]
    /** Returns the size of the longest team in which neighbours share a factor. */
    static int longestRelay(int[] bibs, FactorTable table) {
        // best[p]: the longest team so far whose last bib is a multiple of p.
        int[] best = new int[table.limit() + 1];
        int longest = 0;
        for (int bib : bibs) {
            int[] primes = table.primeFactors(bib);
            int length = 1;
            for (int p : primes) {
                length = Math.max(length, best[p] + 1);
            }
            for (int p : primes) {
                best[p] = length;
            }
            longest = Math.max(longest, length);
        }
        return longest;
    }
    // end::relay[]
}

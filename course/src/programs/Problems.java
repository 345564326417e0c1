package programs;

/** The worked problems of {@code course/pages/factor-tables.adoc}. */
final class Problems {
    private Problems() {}

    // tag::cards[]
    /** Counts the pairs of cards whose product is a square. No card is above n. */
    static long squarePairs(int[] cards, int n) {
        long[] core = MultiplicativeSieve.table(n, (p, k, power) -> k % 2 == 1 ? p : 1);
        int[] seen = new int[n + 1]; // how many cards so far have each core
        long pairs = 0;
        for (int card : cards) {
            pairs += seen[(int) core[card]];
            seen[(int) core[card]]++;
        }
        return pairs;
    }
    // end::cards[]

    // tag::relay[]
    /** Returns the size of the largest team, given a factor table lp. */
    static int largestTeam(int[] numbers, int[] lp) {
        // best[p]: the largest team so far that ends with a multiple of p.
        int[] best = new int[lp.length];
        int largest = 0;
        for (int number : numbers) {
            int size = 1;
            for (int x = number; x > 1; x /= lp[x]) {
                size = Math.max(size, best[lp[x]] + 1);
            }
            for (int x = number; x > 1; x /= lp[x]) {
                best[lp[x]] = size;
            }
            largest = Math.max(largest, size);
        }
        return largest;
    }
    // end::relay[]
}

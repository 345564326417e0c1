package org.sieveatlas.eratosthenes.library.counting;

import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * The leaves phi(v, k) with v = x / (p q) below p squared, where p has index k and q is a larger prime. What survives
 * up to v is 1 and the primes from p on, so the leaf is pi(v) - k + 1; or just 1 if v is below p.
 *
 * <p>With n = x / p, the sum of pi(n / q) counts the pairs of primes (q, r) with q r at most n. For q above the root of
 * n there are fewer r than q, so those pairs are counted by r, as pi(n / r). Most such terms are already in the sum
 * for the smaller q, and are simply doubled. The idea is Gourdon's. It never changes, so threads share it.
 */
final class EasyLeaves {
    /**
     * Adds pi(n / q) so many times for each prime q with an index in [from, to). The quotients lie from the first to the
     * last of these words of the whole sieve.
     */
    private record Terms(long n, int from, int to, int times, int firstWord, int lastWord) {}

    private final Plan plan;
    private final PrimeTable table;
    private final Reciprocals primes;

    /** The terms of each p in turn. Those of the prime with index k begin at {@code firstTerms[k]}. */
    private final Terms[] terms;

    private final int[] firstTerms;
    private int size;
    private long knownPart;

    EasyLeaves(Plan plan, PrimeTable table, Reciprocals primes) {
        this.plan = plan;
        this.table = table;
        this.primes = primes;
        int end = Math.max(Wheel30.PRIMES, table.pi(Plan.floorCbrt(plan.x())));
        terms = new Terms[2 * end];
        firstTerms = new int[end + 1];
        for (int k = Wheel30.PRIMES; k < end; k++) {
            split(k);
            firstTerms[k + 1] = size;
        }
        // Above the cube root, every pair of primes up to y is a leaf worth 1.
        long larger = (long) table.pi(plan.y()) - end;
        knownPart += larger * (larger - 1) / 2;
    }

    static long bytes(long x) {
        return (2 * 44 + Integer.BYTES) * Bounds.maxPrimeCount(Plan.floorCbrt(x));
    }

    /** Adds to the known part whatever the leaves of prime k give without the sieve, and lists the rest. */
    private void split(int k) {
        int p = table.primes[k];
        int y = plan.y();
        long n = plan.x() / p;
        long above = Math.max(Math.max(p, y / p), n / p / p);
        long upTo = Math.min(y, n / p);
        knownPart += table.pi(y) - table.pi(upTo);
        if (above >= upTo) {
            return;
        }
        long middle = Math.max(above, Math.min(upTo, Bounds.floorSqrt(n)));
        int qFrom = table.pi(above);
        int qTo = table.pi(middle);
        long mirrored = (long) table.pi(upTo) - qTo;
        knownPart += (qTo - qFrom + mirrored) * (1 - k);
        if (mirrored == 0) {
            list(n, qFrom, qTo, 1);
            return;
        }
        // An r before rFrom pairs with every q above the middle; a later one with pi(n / r) - qTo of them.
        int rFrom = table.pi(n / upTo);
        int rTo = table.pi(n / (middle + 1));
        knownPart += rFrom * mirrored - (long) (rTo - rFrom) * qTo;
        // The range of r ends no later than that of q, and the two may overlap.
        int both = Math.max(qFrom, rFrom);
        list(n, Math.min(qFrom, rFrom), rFrom < qFrom ? Math.min(rTo, qFrom) : both, 1);
        list(n, both, rTo, 2);
        // At most the root of n is left, and only if n over it is that root again.
        knownPart += (long) (qTo - Math.max(both, rTo)) * qTo;
    }

    private void list(long n, int from, int to, int times) {
        if (from < to) {
            terms[size++] = new Terms(n, from, to, times, word(n / table.primes[to - 1]), word(n / table.primes[from]));
        }
    }

    private static int word(long v) {
        return (int) (v / Wheel30.PER_WORD);
    }

    /** Returns the part of the sum that needs no sieve. */
    long knownPart() {
        return knownPart;
    }

    /** Adds the terms that fall in a finished segment, one window at a time. No quotient is above the root of x. */
    void addTo(Tally tally, SegmentSieve sieve, FlatCounts flat) {
        long root = Bounds.floorSqrt(plan.x());
        int length = sieve.low() > root ? 0 : Math.min(sieve.length(), word(root - sieve.low()) + 1);
        for (int w = 0; w < length; w += plan.windowWords()) {
            Interruption.check();
            int end = Math.min(w + plan.windowWords(), length);
            flat.fill(sieve.counts().words, w, end);
            int first = word(sieve.low());
            addWindow(tally, flat, first + w, first + end, sieve.counts().before(w));
        }
    }

    /** The window has the words [first, end) of the whole sieve, and its segment has so many survivors before it. */
    private void addWindow(Tally tally, FlatCounts flat, int first, int end, int before) {
        long low = (long) first * Wheel30.PER_WORD;
        long high = (long) end * Wheel30.PER_WORD;
        // Each q is above p, and a quotient above y is below p squared.
        int last = termsUpTo(Bounds.floorSqrt(plan.x() / Math.max(1, low)));
        for (int i = low > plan.y() ? termsUpTo(Bounds.floorSqrt(low)) : 0; i < last; i++) {
            Terms t = terms[i];
            if (t.firstWord < end && t.lastWord >= first) {
                int from = t.lastWord < end ? t.from : table.pi(t.n / high);
                int to = t.firstWord >= first ? t.to : table.pi(t.n / low);
                long sum = flat.sumOfQuotients(t.n, primes, from, to, low) + (long) before * (to - from);
                tally.addLeaves(Tally.FINISHED, t.times * sum, (long) t.times * (to - from));
            }
        }
    }

    /** Returns how many entries of {@code terms} belong to the primes up to p. */
    private int termsUpTo(long p) {
        return firstTerms[Math.min(firstTerms.length - 1, table.pi(Math.min(plan.y(), p)))];
    }
}

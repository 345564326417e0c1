package org.sieveatlas.eratosthenes.counting;

import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.threads.Interruption;

/**
 * The leaves phi(v, k) with v = x / (p q) below p squared, where p has index k and q is a larger prime. What survives
 * up to v is 1 and the primes from p on, so the leaf is pi(v) - k + 1; or just 1 if v is below p.
 *
 * <p>With n = x / p, the sum of pi(n / q) counts the pairs of primes (q, r) with q r at most n. For q above the root of
 * n there are fewer r than q, so those pairs are counted by r, as pi(n / r). Most such terms are already in the sum
 * for the smaller q, and are simply doubled. The idea is Gourdon's. It never changes, so threads share it.
 */
final class EasyLeaves {
    /** The indices of the primes q in [qFrom, qTo), and r in [rFrom, rTo), whose terms one p needs. rTo <= qTo. */
    private record Terms(long n, int qFrom, int qTo, int rFrom, int rTo) {}

    private final Plan plan;
    private final PrimeTable table;

    /** By the index of p, up to the cube root of x; null if p needs no term. */
    private final Terms[] terms;

    private long knownPart;

    EasyLeaves(Plan plan, PrimeTable table) {
        this.plan = plan;
        this.table = table;
        terms = new Terms[Math.max(Wheel30.PRIMES, table.pi(Plan.floorCbrt(plan.x())))];
        for (int k = Wheel30.PRIMES; k < terms.length; k++) {
            terms[k] = split(k);
        }
        // Above the cube root, every pair of primes up to y is a leaf worth 1.
        long larger = (long) table.pi(plan.y()) - terms.length;
        knownPart += larger * (larger - 1) / 2;
    }

    static long bytes(long x) {
        return 48 * Bounds.maxPrimeCount(Plan.floorCbrt(x));
    }

    /** Adds to the known part whatever the leaves of prime k give without the sieve, and returns the rest. */
    private Terms split(int k) {
        int p = table.primes[k];
        int y = plan.y();
        long n = plan.x() / p;
        long above = Math.max(Math.max(p, y / p), n / p / p);
        long upTo = Math.min(y, n / p);
        knownPart += table.pi(y) - table.pi(upTo);
        if (above >= upTo) {
            return null;
        }
        long middle = Math.max(above, Math.min(upTo, Bounds.floorSqrt(n)));
        int qFrom = table.pi(above);
        int qTo = table.pi(middle);
        long mirrored = (long) table.pi(upTo) - qTo;
        knownPart += (qTo - qFrom + mirrored) * (1 - k);
        if (mirrored == 0) {
            return new Terms(n, qFrom, qTo, qTo, qTo);
        }
        // An r before rFrom pairs with every q above the middle; a later one with pi(n / r) - qTo of them.
        int rFrom = table.pi(n / upTo);
        int rTo = table.pi(n / (middle + 1));
        knownPart += rFrom * mirrored - (long) (rTo - rFrom) * qTo;
        return new Terms(n, qFrom, qTo, rFrom, rTo);
    }

    /** Returns the part of the sum that needs no sieve. */
    long knownPart() {
        return knownPart;
    }

    /** Adds the terms that fall in a finished segment. */
    void addTo(Tally tally, SegmentSieve sieve) {
        long low = Math.max(1, sieve.low());
        if (low > plan.x() / low) {
            return;
        }
        int end = Math.min(terms.length, table.pi(Math.min(plan.y(), Bounds.floorSqrt(plan.x() / low))));
        for (int k = Wheel30.PRIMES; k < end; k++) {
            Terms t = terms[k];
            if (t != null) {
                Interruption.check();
                int from = table.pi(Math.min(plan.y(), t.n / sieve.high()));
                int to = table.pi(Math.min(plan.y(), t.n / low));
                int both = Math.max(t.qFrom, t.rFrom);
                add(tally, sieve, t.n, Math.max(from, t.rFrom), Math.min(to, Math.min(t.rTo, t.qFrom)), 1);
                add(tally, sieve, t.n, Math.max(from, t.qFrom), Math.min(to, both), 1);
                add(tally, sieve, t.n, Math.max(from, both), Math.min(to, t.rTo), 2);
                add(tally, sieve, t.n, Math.max(from, Math.max(both, t.rTo)), Math.min(to, t.qTo), 1);
            }
        }
    }

    private static void add(Tally tally, SegmentSieve sieve, long n, int from, int to, long times) {
        if (from < to) {
            tally.addLeaves(Tally.FINISHED, times * sieve.sumOverPrimes(n, from, to), times * (to - from));
        }
    }
}

package org.sieveatlas.eratosthenes.library.counting;

import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * The leaves -mu(m) phi(x / (p m), k) that are read from the sieve just before p, the prime with index k, crosses it.
 * Here m is at most y, p m is above y, and every prime factor of m is above p. All leaves with a composite m are
 * taken here, and those with a prime m if x / (p m) is at least p squared. It never changes, so threads share it.
 */
final class HardLeaves {
    /** Each list of cofactors serves primes up to this many times its first. More lists waste less time, more memory. */
    private static final int LIST_RATIO = 4;

    /** The first prime that gets a shorter list. Before it, too few cofactors would drop out. */
    private static final int FIRST_SHORT_LIST = 50;

    /** About one number in this many is a cofactor of a given prime. */
    private static final int NUMBERS_PER_COFACTOR = 10;

    final Plan plan;
    final PrimeTable table;
    final Reciprocals primes;

    /** For each prime with hard leaves, a list that holds all its composite cofactors, and some that are not. */
    private final Cofactors[] lists;

    HardLeaves(Plan plan, PrimeTable table, Reciprocals primes, Cofactors all) {
        this.plan = plan;
        this.table = table;
        this.primes = primes;
        lists = new Cofactors[Math.max(Wheel30.PRIMES, table.pi(Bounds.floorSqrt(Bounds.floorSqrt(plan.x()))))];
        Cofactors list = all;
        for (int k = Wheel30.PRIMES, limit = FIRST_SHORT_LIST; k < lists.length; k++) {
            if (table.primes[k] > limit) {
                Interruption.check();
                list = list.above(table.primes[k]);
                limit *= LIST_RATIO;
            }
            lists[k] = list;
        }
    }

    /** Returns the number of stages that a tally needs. */
    int stages() {
        return lists.length;
    }

    /** Returns the tally of the empty stretch before 0, which turns a count of the sieve's survivors into phi or pi. */
    Tally emptyTally() {
        Tally tally = new Tally(stages());
        tally.addSurvivors(Tally.FINISHED, Wheel30.PRIMES);
        for (int k = Wheel30.PRIMES; k < stages(); k++) {
            // Phi counts 1, which the sieve drops, and none of the first k primes, of which the sieve keeps all but 3.
            tally.addSurvivors(k, 1 - (k - Wheel30.PRIMES));
        }
        return tally;
    }

    /** Adds the leaves in a segment that has just been started, and crosses it by their primes. */
    void addTo(Tally tally, SegmentSieve sieve) {
        long low = Math.max(1, sieve.low());
        // The cofactor is above p, so a larger prime has no leaf from here on.
        int end = Math.min(stages(), table.pi(Math.min(plan.y(), Bounds.floorSqrt(plan.x() / low))));
        // The cofactors of p in a word number about 240 x / (p low^2), over the numbers for each cofactor.
        double crowded = (double) plan.x() / low / low * Wheel30.PER_WORD / NUMBERS_PER_COFACTOR * plan.wordsPerLeaf();
        int sparse = Math.max(sieve.firstWithoutPattern(), table.pi((long) Math.min(plan.y(), crowded)));
        new HardRounds(this, tally, sieve).run(sparse, end);
    }

    /** Returns a list that has all the composite cofactors of prime k. */
    Cofactors cofactorsOf(int k) {
        return lists[k];
    }
}

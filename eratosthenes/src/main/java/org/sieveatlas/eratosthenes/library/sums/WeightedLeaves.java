package org.sieveatlas.eratosthenes.library.sums;

import java.util.function.DoubleConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.library.counting.Cofactors;
import org.sieveatlas.eratosthenes.library.counting.PrimeTable;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;
import org.sieveatlas.eratosthenes.tuned.threads.WorkerPool;

/**
 * The hard leaves of a {@link PrimeSum}: -mu(m) p m phi(x / pm, k), for each prime p from 7 to the fourth root of x,
 * where k is the index of p. Here m is at most y, pm is above y, and every prime factor of m is above p. Each is read
 * from a sieve just before p crosses it.
 */
final class WeightedLeaves {
    private final PrimeSum.Plan plan;
    private final PrimeTable table;
    private final Cofactors composites;
    private final WideSum total = new WideSum();

    /** For each k, the sum of what survives the first k primes in the segments that are joined so far. */
    private final long[] survivors;

    WeightedLeaves(PrimeSum.Plan plan, PrimeTable table, Cofactors composites) {
        this.plan = plan;
        this.table = table;
        this.composites = composites;
        survivors = new long[plan.firstEasy(table)];
    }

    WideSum sum(int threads, DoubleConsumer progress) {
        long words = plan.x() / plan.y() / WeightedSieve.PER_WORD + 1;
        try (WorkerPool<WeightedSieve> pool = new WorkerPool<>(threads, () -> new WeightedSieve(plan.segmentWords()))) {
            for (long done = 0; done < words; ) {
                // The leaves crowd near the start, so the first segments are short, for the threads to share them.
                int length = (int) Math.min(Math.min(plan.segmentWords(), done / 8 + 16), words - done);
                double fraction = Math.sqrt((double) (done + length) / (double) words);
                pool.submit(new Segment(done * WeightedSieve.PER_WORD, length, () -> progress.accept(fraction)));
                done += length;
            }
            pool.finish();
        }
        return total;
    }

    private final class Segment implements WorkerPool.Task<WeightedSieve> {
        private final long low;
        private final int words;
        private final Runnable whenJoined;

        /** The leaves as if nothing survived before the segment; then, for each k, their weights and the survivors. */
        private final WideSum sum = new WideSum();

        private final long[] weights;
        private final long[] own;

        Segment(long low, int words, Runnable whenJoined) {
            this.low = low;
            this.words = words;
            this.whenJoined = whenJoined;
            // The cofactor is above p, so a larger prime has no leaf from here on.
            long greatest = Math.min(plan.y(), Bounds.floorSqrt(plan.x() / Math.max(1, low)));
            weights = new long[Math.min(survivors.length, table.pi(greatest))];
            own = new long[weights.length];
        }

        @Override
        public void work(WeightedSieve sieve) {
            sieve.start(low, words);
            for (int k = 1; k < weights.length; k++) {
                Interruption.check();
                if (k >= PrimeSum.WHEEL_PRIMES) {
                    addLeaves(sieve, k);
                }
                own[k] = sieve.total();
                sieve.cross(table.primes[k]);
            }
        }

        private void addLeaves(WeightedSieve sieve, int k) {
            int p = table.primes[k];
            long n = plan.x() / p;
            long above = Math.max(Math.max(p, plan.y() / p), n / (low + (long) WeightedSieve.PER_WORD * words));
            long upTo = Math.min(plan.y(), n / Math.max(1, low));
            if (above < upTo) {
                sieve.accumulate();
                weights[k] = addPrimeCofactors(sieve, p, (double) n, table.pi(above), table.pi(upTo));
                if ((long) p * p < upTo) {
                    weights[k] += addComposites(sieve, p, (double) n, composites.rank(above), composites.rank(upTo));
                }
            }
        }

        private long addPrimeCofactors(WeightedSieve sieve, long p, double n, int from, int to) {
            long weight = 0;
            for (int i = from; i < to; i++) {
                int m = table.primes[i];
                sum.addProduct(p * m, sieve.upTo((long) (n / m)));
                weight += p * m;
            }
            return weight;
        }

        private long addComposites(WeightedSieve sieve, int p, double n, int from, int to) {
            long weight = 0;
            for (int i = from; i < to; i++) {
                int m = composites.values[i];
                long factor = (long) -composites.mu(i, p) * p * m;
                if (factor != 0) {
                    sum.addProduct(factor, sieve.upTo((long) (n / m)));
                    weight += factor;
                }
            }
            return weight;
        }

        @Override
        public void deliver(WeightedSieve sieve) {
            total.add(sum);
            for (int k = 0; k < weights.length; k++) {
                total.addProduct(weights[k], survivors[k]);
                survivors[k] += own[k];
            }
            whenJoined.run();
        }
    }
}

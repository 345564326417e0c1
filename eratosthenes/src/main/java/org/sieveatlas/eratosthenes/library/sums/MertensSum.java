package org.sieveatlas.eratosthenes.library.sums;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.library.PrimesCall;
import org.sieveatlas.eratosthenes.library.factoring.Rule;
import org.sieveatlas.eratosthenes.library.factoring.ValueSweep;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;
import org.sieveatlas.eratosthenes.tuned.threads.WorkerPool;

/**
 * Sums the Moebius function or the totient in time about n^(2/3). One sieve passes over the odd numbers to about
 * n^(2/3), in segments that threads share, and each segment supplies its {@link MertensTerms}.
 */
public enum MertensSum implements Formula {
    MOEBIUS,
    TOTIENT;

    /** The rows are this many times the cube root of n. More rows make more terms, and shorten the sieve. */
    private static final double ROWS_PER_CUBE_ROOT = 0.5;

    private static final int GROUPS_PER_ROW = 64;
    private static final int SEGMENT = 1 << 18;

    /** The terms crowd near the start, so a segment is at most this fraction of all before it. */
    private static final int SEGMENT_FRACTION = 8;

    private static final int SHORTEST_SEGMENT = 1 << 11;

    /** A sum to less than this is over before a second thread has started. */
    private static final long LEAST_SHARED = 10_000_000_000L;

    /** The choices for one sum, which change no answer: the bounds of {@link MertensTerms}, and the longest segment. */
    record Plan(long n, int rows, int grouped, int segment) {
        static Plan of(long n) {
            if (n < 4) { // The rows reach n, so there is nothing to sieve.
                return new Plan(n, (int) n, (int) n, SEGMENT);
            }
            int rows = (int) Math.max(2, ROWS_PER_CUBE_ROOT * Math.cbrt((double) n));
            int grouped = (int) Math.min(Bounds.floorSqrt(n), (long) GROUPS_PER_ROW * rows);
            return new Plan(n, rows, grouped, SEGMENT);
        }

        /** Returns how many odd numbers are sieved. */
        long odds() {
            return (n / (rows + 1) + 1) / 2;
        }

        int capacity() {
            return (int) Math.min(segment, odds());
        }

        /** Each length is a power of two that divides the first index, so no power of two falls inside a segment. */
        int lengthAt(long first) {
            long octave = Math.max(1, Long.highestOneBit(first));
            long length = Math.max(Math.min(octave, SHORTEST_SEGMENT), octave / SEGMENT_FRACTION);
            return (int) Math.min(Math.min(length, segment), odds() - first);
        }

        /** Half of the time goes in sieving, and half in terms, most of which lie below the root of n. */
        double fractionDone(long reached) {
            double middle = Math.sqrt((double) n) / 16;
            double all = (double) odds();
            return Math.min(1, (reached / all + reached / (reached + middle) * (all + middle) / all) / 2);
        }
    }

    @Override
    public long limit() {
        return EXACT_IN_DOUBLES;
    }

    @Override
    public double cost(long n) {
        return 1e5 + 2 * Math.pow((double) n, 2.0 / 3);
    }

    @Override
    public long bytes(long n, int threads) {
        Plan plan = Plan.of(n);
        long root = Bounds.floorSqrt(2 * plan.odds());
        long each = MoebiusSegment.bytes(root, plan.capacity()) + 2L * Integer.BYTES * plan.capacity();
        long shared = 5 * root + (long) Long.BYTES * plan.rows + (long) Integer.BYTES * plan.grouped;
        return shared + WorkerPool.workspaces(threads) * each;
    }

    @Override
    public BigInteger upTo(long n, int threads, DoubleConsumer progress) {
        return sum(Plan.of(n), n < LEAST_SHARED ? 1 : threads, progress);
    }

    BigInteger sum(Plan plan, int threads, DoubleConsumer progress) {
        long[] f = new long[plan.rows + 1];
        ValueSweep.fill(this == TOTIENT ? Rule.TOTIENT : Rule.MOEBIUS, 1, plan.rows, f, 1, new PrimesCall(1, null));
        MertensTerms terms = new MertensTerms(plan.n, f, this == TOTIENT, plan.grouped);
        long lowWord = Arrays.stream(f).sum() + new Sweep(plan, terms, progress).run(threads);

        // The totients' sum is within n (2 + ln n) of 3 n^2 / pi^2, and the double is as close again. That is far less
        // than 2^63, so the low word leaves only one possibility.
        double estimate = this == TOTIENT ? 3 * Math.pow((double) plan.n / Math.PI, 2) : 0;
        BigInteger near = new BigDecimal(estimate).toBigInteger();
        return near.add(BigInteger.valueOf(lowWord - near.longValue()));
    }

    /** Joins the segments' parts, in order. */
    private static final class Sweep {
        private final Plan plan;
        private final MertensTerms terms;
        private final DoubleConsumer progress;
        private long total;
        private long moebiusSoFar;

        Sweep(Plan plan, MertensTerms terms, DoubleConsumer progress) {
            this.plan = plan;
            this.terms = terms;
            this.progress = progress;
        }

        long run(int threads) {
            int[] primes = SmallPrimes.upTo((int) Math.max(17, Bounds.floorSqrt(2 * plan.odds())));
            try (WorkerPool<MertensTerms.Workspace> pool =
                    new WorkerPool<>(threads, () -> new MertensTerms.Workspace(primes, plan.capacity()))) {
                for (long first = 0; first < plan.odds(); first += plan.lengthAt(first)) {
                    pool.submit(new Segment(first, plan.lengthAt(first)));
                }
                pool.finish();
            }
            return total;
        }

        private final class Segment implements WorkerPool.Task<MertensTerms.Workspace> {
            private final long first;
            private final int length;
            private MertensTerms.Part part;

            Segment(long first, int length) {
                this.first = first;
                this.length = length;
            }

            @Override
            public void work(MertensTerms.Workspace workspace) {
                Interruption.check();
                workspace.segment.sieve(first, length);
                part = terms.in(workspace, 2 * first + 1, length);
            }

            @Override
            public void deliver(MertensTerms.Workspace workspace) {
                total += part.sum + part.weight * moebiusSoFar;
                moebiusSoFar += part.moebius;
                progress.accept(plan.fractionDone(first + length));
            }
        }
    }
}

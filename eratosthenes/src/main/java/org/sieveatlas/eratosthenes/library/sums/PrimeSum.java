package org.sieveatlas.eratosthenes.library.sums;

import java.math.BigInteger;
import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.library.PrimesCall;
import org.sieveatlas.eratosthenes.library.counting.Cofactors;
import org.sieveatlas.eratosthenes.library.counting.PrimeTable;
import org.sieveatlas.eratosthenes.tuned.Tuplet;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;
import org.sieveatlas.eratosthenes.tuned.threads.WorkerPool;

/**
 * Sums the primes by the method of Lagarias, Miller and Odlyzko, in which each number counts as itself and not as 1.
 * So phi(v, k) is here the <em>sum</em> of the numbers up to v that none of the first k primes divides, and it equals
 * phi(v, k - 1) - p phi(v / p, k - 1), where p is the last of them. With a = pi(y), the primes up to x sum to
 *
 * <pre>phi(x, a) - 1 + (the primes up to y) - (the products of two primes above y).</pre>
 *
 * The leaves of phi(x, a) are named as in the package {@code counting}. Time grows about as x^(2/3), and memory as the
 * root of x.
 */
final class PrimeSum {
    /** The recursion stops at 2, 3 and 5, for which phi has a closed form. */
    static final int WHEEL_PRIMES = 3;

    /** The easy leaves of this many primes are one task. */
    private static final int PRIMES_PER_TASK = 16;

    /**
     * The choices for one sum, which change no answer.
     *
     * @param x from 25
     * @param y where the recursion stops: from 5, and from the cube root of x to its square root. The sieve runs to
     *     x / y, which must be below 6 * 10^9 for its sums to fit a {@code long}.
     */
    record Plan(long x, int y, int segmentWords) {
        /** Returns the index of the first prime above the fourth root of x, from which no leaf needs the sieve. */
        int firstEasy(PrimeTable table) {
            return Math.max(WHEEL_PRIMES, table.pi(Bounds.floorSqrt(Bounds.floorSqrt(x))));
        }
    }

    static final Formula FORMULA = new Formula() {
        private static final int LEAST_X = 25;
        private static final int SEGMENT_WORDS = 1 << 11;

        /** The best y is the cube root of x, times the cube of its number of digits, over about this. */
        private static final int ALPHA_DIVISOR = 300;

        private static final long LEAST_SHARED = 10_000_000_000L;

        @Override
        public long limit() {
            return EXACT_IN_DOUBLES;
        }

        @Override
        public double cost(long x) {
            return 1e5 + 0.5 * Math.pow((double) x, 2.0 / 3);
        }

        @Override
        public long bytes(long x, int threads) {
            int root = (int) Bounds.floorSqrt(x);
            long tables = PrimeTable.bytes(root) + Long.BYTES * Bounds.maxPrimeCount(root) + Cofactors.bytes(y(x));
            return tables + WorkerPool.workspaces(threads) * 4L * Long.BYTES * SEGMENT_WORDS;
        }

        @Override
        public BigInteger upTo(long x, int threads, DoubleConsumer progress) {
            if (x < LEAST_X) {
                PrimeTable table = new PrimeTable(LEAST_X);
                return BigInteger.valueOf(runningSums(table)[table.pi(x)]);
            }
            return new PrimeSum(new Plan(x, y(x), SEGMENT_WORDS)).sum(x < LEAST_SHARED ? 1 : threads, progress);
        }

        private static int y(long x) {
            double alpha = Math.max(1, Math.pow(Math.log10((double) x), 3) / ALPHA_DIVISOR);
            return (int) Math.min(Bounds.floorSqrt(x), (long) (alpha * Math.cbrt((double) x)) + 5);
        }
    };

    private final Plan plan;
    private final long x;
    private final PrimeTable table;
    private final int a;

    /** Entry k is the sum of the first k primes. */
    private final long[] sums;

    private final WideSum total = new WideSum();

    PrimeSum(Plan plan) {
        this.plan = plan;
        x = plan.x;
        table = new PrimeTable((int) Bounds.floorSqrt(x));
        sums = runningSums(table);
        a = table.pi(plan.y);
    }

    private static long[] runningSums(PrimeTable table) {
        long[] sums = new long[table.primes.length + 1];
        for (int k = 0; k < table.primes.length; k++) {
            sums[k + 1] = sums[k] + table.primes[k];
        }
        return sums;
    }

    BigInteger sum(int threads, DoubleConsumer progress) {
        Cofactors composites = Cofactors.upTo(plan.y, table);
        addOrdinaryLeaves(composites);
        total.add(new WeightedLeaves(plan, table, composites).sum(threads, done -> progress.accept(0.6 * done)));
        addEasyLeaves(threads, done -> progress.accept(0.6 + 0.35 * done));
        subtractTwoPrimeProducts(threads);
        total.add(sums[a] - 1);
        return total.value();
    }

    private void addOrdinaryLeaves(Cofactors composites) {
        addOrdinaryLeaf(1, 1);
        for (int k = WHEEL_PRIMES; k < a; k++) {
            addOrdinaryLeaf(-1, table.primes[k]);
        }
        for (int i = 0; i < composites.values.length; i++) {
            addOrdinaryLeaf(composites.mu(i, 5), composites.values[i]);
        }
    }

    /** Adds mu(m) m phi(x / m, 3), by inclusion and exclusion of 3 and 5 among the odd numbers. */
    private void addOrdinaryLeaf(int mu, long m) {
        addOddMultiples(mu, m);
        addOddMultiples(-mu, 3 * m);
        addOddMultiples(-mu, 5 * m);
        addOddMultiples(mu, 15 * m);
    }

    /** The first odd numbers sum to the square of their number. */
    private void addOddMultiples(int sign, long m) {
        long odds = (x / m + 1) / 2;
        total.addProduct(sign * m * odds, odds);
    }

    private void addEasyLeaves(int threads, DoubleConsumer progress) {
        int first = plan.firstEasy(table);
        int end = first;
        for (int k = first; k < a; k++) {
            // Where x / pq is below p, only 1 survives.
            int firstTrivial = firstTrivial(k);
            total.addProduct(table.primes[k], sums[a] - sums[firstTrivial]);
            end += firstTrivial > k + 1 ? 1 : 0;
        }
        try (WorkerPool<Object> pool = new WorkerPool<>(threads, Object::new)) {
            for (int k = first; k < end; k += PRIMES_PER_TASK) {
                int from = k;
                int to = Math.min(end, k + PRIMES_PER_TASK);
                double fraction = Math.sqrt((double) (to - first) / (end - first));
                pool.submit(new WorkerPool.Task<>() {
                    private final WideSum sum = new WideSum();

                    @Override
                    public void work(Object unused) {
                        for (int i = from; i < to; i++) {
                            Interruption.check();
                            sum.add(easyLeaves(i));
                        }
                    }

                    @Override
                    public void deliver(Object unused) {
                        total.add(sum);
                        progress.accept(fraction);
                    }
                });
            }
            pool.finish();
        }
    }

    /** Returns the index of the first prime q above p, the prime with index k, for which x / pq is below p. */
    private int firstTrivial(int k) {
        long p = table.primes[k];
        return Math.max(k + 1, table.pi(Math.min(plan.y, x / p / p)));
    }

    /** Each x / pq is below the square of p, so what survives up to it is 1 and the primes from p on. */
    private WideSum easyLeaves(int k) {
        WideSum sum = new WideSum();
        long p = table.primes[k];
        long n = x / p;
        for (int i = k + 1, end = firstTrivial(k); i < end; i++) {
            int q = table.primes[i];
            sum.addProduct(p * q, 1 + sums[table.pi((long) ((double) n / q))] - sums[k]);
        }
        return sum;
    }

    /** Each p above y pairs with the primes from p to x / p. Those bounds rise as p falls, so one list serves all. */
    private void subtractTwoPrimeProducts(int threads) {
        long root = Bounds.floorSqrt(x);
        Products products = new Products(table.pi(root));
        new PrimesCall(threads, null).find(Tuplet.SINGLE, root + 1, x / plan.y, products);
        products.settleBelow(Long.MAX_VALUE);
    }

    /** Takes the primes above the root of x, in order. */
    private final class Products implements LongConsumer {
        /** The primes from index a to just before this one are waiting, the last of them for {@link #bound}. */
        private int waiting;

        private long bound;
        private long sumSoFar;

        Products(int upToRoot) {
            waiting = upToRoot;
            sumSoFar = sums[upToRoot];
            bound = nextBound();
        }

        @Override
        public void accept(long prime) {
            settleBelow(prime);
            sumSoFar += prime;
        }

        void settleBelow(long prime) {
            for (; bound < prime; bound = nextBound()) {
                waiting--;
                total.addProduct(-table.primes[waiting], sumSoFar - sums[waiting]);
            }
        }

        private long nextBound() {
            return waiting > a ? x / table.primes[waiting - 1] : Long.MAX_VALUE;
        }
    }
}

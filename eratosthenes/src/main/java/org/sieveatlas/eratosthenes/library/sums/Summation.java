package org.sieveatlas.eratosthenes.library.sums;

import java.math.BigInteger;
import java.util.Optional;
import org.sieveatlas.eratosthenes.library.HeapShare;
import org.sieveatlas.eratosthenes.library.PrimesCall;
import org.sieveatlas.eratosthenes.library.factoring.Rule;
import org.sieveatlas.eratosthenes.library.factoring.ValueSweep;
import org.sieveatlas.eratosthenes.library.factoring.Values;
import org.sieveatlas.eratosthenes.tuned.Tuplet;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;
import org.sieveatlas.eratosthenes.tuned.threads.WorkerPool;

/** One sum over a window, by the quicker of a formula and a sieve. A start above the stop is an empty window. */
public final class Summation {
    /** The widest window that is summed by sieving it. Values take about an hour there. */
    private static final long WIDEST = 1_000_000_000_000L;

    // About how many nanoseconds a sieve takes for each number, and for each up to the root.
    private static final double PER_PRIME_CANDIDATE = 0.2;
    private static final double PER_VALUE = 3;
    private static final double PER_ROOT = 0.5;

    /** Up to here every sum of divisors fits a {@code long}, since it is below 8 times its number. */
    private static final long DIVISOR_SUMS_FIT = 1L << 60;

    private final long start;
    private final long stop;
    private final double width;
    private final PrimesCall call;
    private final WideSum sum = new WideSum();

    /** Takes a call that expects this window. */
    public Summation(long start, long stop, PrimesCall call) {
        this.start = start;
        this.stop = stop;
        this.call = call;
        width = (double) (stop - start) + 1;
    }

    public BigInteger ofPrimes() {
        return byFormula(PrimeSum.FORMULA, sievingCost(PER_PRIME_CANDIDATE)).orElseGet(() -> {
            call.find(Tuplet.SINGLE, start, stop, sum::add);
            return sum.value();
        });
    }

    /** Takes a start from 1, and the rule's formula or null. */
    public BigInteger of(Rule rule, Formula formula) {
        boolean mayOverflow = formula == Hyperbola.DIVISOR_SUM && stop > DIVISOR_SUMS_FIT && start <= stop;
        double cost = mayOverflow ? Double.POSITIVE_INFINITY : sievingCost(PER_VALUE);
        return byFormula(formula, cost).orElseGet(() -> {
            ValueSweep.run(rule, start, stop, (low, values, from, to) -> add(values, from, to), call);
            return rule.arithmetic().reduce(sum.value());
        });
    }

    private void add(Values values, int from, int to) {
        for (int i = from; i < to; i++) {
            sum.add(values.get(i));
        }
    }

    /** Far from 0, a narrow window is not sieved to its root, so the root cannot cost much more than the window. */
    private double sievingCost(double perNumber) {
        if (width > WIDEST) {
            return Double.POSITIVE_INFINITY;
        }
        return perNumber * width + Math.min(PER_ROOT * Math.sqrt((double) stop), 1000 * perNumber * width);
    }

    /** Returns nothing if the window is to be sieved, and throws if neither method can do the work. */
    private Optional<BigInteger> byFormula(Formula formula, double sievingCost) {
        Interruption.check();
        String obstacle = "this rule has no formula";
        if (formula != null && stop > formula.limit()) {
            obstacle = "the formula stops at " + formula.limit();
        } else if (formula != null) {
            double lowCost = start > 1 ? formula.cost(start - 1) : 0;
            double highCost = formula.cost(stop);
            if (lowCost + highCost >= sievingCost) {
                return Optional.empty();
            }
            long least = formula.bytes(stop, 1);
            try (HeapShare share = new HeapShare()) {
                int threads = Math.min(call.threads(), WorkerPool.MAX_THREADS);
                long bytes = share.take(least, formula.bytes(stop, threads));
                while (threads > 1 && formula.bytes(stop, threads) > bytes) {
                    threads /= 2;
                }
                if (bytes > 0) {
                    return Optional.of(atBothEnds(formula, threads, lowCost / (lowCost + highCost)));
                }
            }
            obstacle = "the formula " + HeapShare.shortage(least);
        }
        if (sievingCost == Double.POSITIVE_INFINITY) {
            throw new IllegalArgumentException("[" + start + ", " + stop + "] cannot be summed: a sieve takes at most "
                    + WIDEST + " numbers, and " + obstacle);
        }
        return Optional.empty();
    }

    private BigInteger atBothEnds(Formula formula, int threads, double lowShare) {
        BigInteger below = start > 1 ? formula.upTo(start - 1, threads, call.part(lowShare * width)) : BigInteger.ZERO;
        return formula.upTo(stop, threads, call.part((1 - lowShare) * width)).subtract(below);
    }
}

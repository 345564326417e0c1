package org.sieveatlas.eratosthenes.library.counting;

import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * The rounds of one segment that have {@link HardLeaves}. The round of p finds its leaves in the segment, adds up those
 * with prime and with composite cofactors, and then crosses the multiples of p.
 */
final class HardRounds {
    /** Where leaves are close together, every word of the segment has its count. Elsewhere only every block has. */
    private static final Step[] CROWDED = {Step.FIND, Step.PRIMES, Step.COMPOSITES, Step.CROSS};

    private static final Step[] SPARSE = {
        Step.FIND, Step.PRIMES_BY_BLOCKS, Step.COMPOSITES_BY_BLOCKS, Step.CROSS_BY_BLOCKS
    };

    private final HardLeaves leaves;
    private final Tally tally;
    private final SegmentSieve sieve;
    private final long low;
    private BlockCounts blocks;

    /** The round in hand is that of the prime p, with index k, and n is x / p. */
    private int k;

    private int p;
    private long n;

    /** Its cofactors have the indices [from, to) among the primes, and [fromComposite, toComposite) in its list. */
    private int from;

    private int to;
    private int fromComposite;
    private int toComposite;

    HardRounds(HardLeaves leaves, Tally tally, SegmentSieve sieve) {
        this.leaves = leaves;
        this.tally = tally;
        this.sieve = sieve;
        low = sieve.low();
    }

    /** Runs the rounds of the primes with indices below {@code end}. Those from {@code sparse} on have few leaves. */
    void run(int sparse, int end) {
        run(CROWDED, Wheel30.PRIMES, Math.min(sparse, end));
        if (sparse < end) {
            blocks = sieve.countByBlocks();
            run(SPARSE, sparse, end);
        }
    }

    private void run(Step[] steps, int first, int end) {
        for (k = first; k < end; k++) {
            Interruption.check();
            for (Step step : steps) {
                step.take(this);
            }
        }
    }

    /**
     * The steps are objects that are all called from one place, so that the JIT compiles each of them once. It would
     * copy plain methods into their callers and compile them there again, on a core that the count could use.
     */
    private enum Step {
        FIND {
            @Override
            void take(HardRounds round) {
                PrimeTable table = round.leaves.table;
                int y = round.leaves.plan.y();
                int p = table.primes[round.k];
                long n = round.leaves.plan.x() / p;
                long upTo = Math.min(n / Math.max(1, round.low), y);
                long above = Math.min(upTo, Math.max(n / round.sieve.high(), Math.max(p, y / p)));
                boolean hasComposites = upTo > (long) p * p;
                round.p = p;
                round.n = n;
                round.from = table.pi(above);
                round.to = Math.max(round.from, table.pi(Math.min(upTo, n / p / p)));
                round.fromComposite = hasComposites ? round.list().rank(above) : 0;
                round.toComposite = hasComposites ? round.list().rank(upTo) : 0;
            }
        },
        PRIMES {
            @Override
            void take(HardRounds round) {
                Counts counts = round.sieve.counts();
                long sum = 0;
                for (int i = round.from; i < round.to; i++) {
                    sum += counts.upTo(round.offsetOfPrime(i));
                }
                round.tally.addLeaves(round.k, sum, round.to - round.from);
            }
        },
        PRIMES_BY_BLOCKS {
            @Override
            void take(HardRounds round) {
                long sum = 0;
                for (int i = round.from; i < round.to; i++) {
                    sum += round.blocks.upTo(round.offsetOfPrime(i));
                }
                round.tally.addLeaves(round.k, sum, round.to - round.from);
            }
        },
        COMPOSITES {
            @Override
            void take(HardRounds round) {
                Counts counts = round.sieve.counts();
                Cofactors list = round.list();
                long sum = 0;
                int sign = 0;
                for (int i = round.fromComposite; i < round.toComposite; i++) {
                    int mu = list.mu(i, round.p);
                    sum -= (long) mu * counts.upTo(round.offsetOf(list.values[i]));
                    sign -= mu;
                }
                round.tally.addLeaves(round.k, sum, sign);
            }
        },
        COMPOSITES_BY_BLOCKS {
            @Override
            void take(HardRounds round) {
                Cofactors list = round.list();
                long sum = 0;
                int sign = 0;
                for (int i = round.fromComposite; i < round.toComposite; i++) {
                    int mu = list.mu(i, round.p);
                    sum -= (long) mu * round.blocks.upTo(round.offsetOf(list.values[i]));
                    sign -= mu;
                }
                round.tally.addLeaves(round.k, sum, sign);
            }
        },
        CROSS {
            @Override
            void take(HardRounds round) {
                round.tally.addSurvivors(round.k, round.sieve.survivors());
                round.sieve.crossAndRecount();
            }
        },
        CROSS_BY_BLOCKS {
            @Override
            void take(HardRounds round) {
                round.tally.addSurvivors(round.k, round.sieve.survivors());
                round.sieve.crossAndCount();
            }
        };

        abstract void take(HardRounds round);
    }

    private Cofactors list() {
        return leaves.cofactorsOf(k);
    }

    /** Returns where in the segment the leaf of this cofactor lies. */
    private int offsetOf(int cofactor) {
        return (int) (n / cofactor - low);
    }

    private int offsetOfPrime(int index) {
        return (int) (leaves.primes.divide(n, index) - low);
    }
}

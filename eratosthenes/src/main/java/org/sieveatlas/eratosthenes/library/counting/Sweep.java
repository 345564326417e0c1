package org.sieveatlas.eratosthenes.library.counting;

import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;
import org.sieveatlas.eratosthenes.tuned.threads.WorkerPool;

/**
 * One count: pi(x) = phi(x, a) + a - 1 - (the products of two primes above y), where a = pi(y). A single sieve from 0
 * to x / y supplies every term that is not known at once. Threads take it in chunks of segments.
 *
 * @see "course/pages/lagarias-miller-odlyzko.adoc, which explains the numbered marks in the source"
 */
final class Sweep implements Supplier<Sweep.Workspace> {
    /** The memory of one thread. */
    record Workspace(SegmentSieve sieve, FlatCounts flat, TwoPrimeProducts products) {}

    private final Plan plan;
    private final DoubleConsumer progress;
    private final PrimeTable table;
    private final SegmentPatterns patterns;
    private final HardLeaves hardLeaves;
    private final EasyLeaves easyLeaves;
    private final long ordinaryLeaves;

    /** Of the chunks that are joined so far: their leaves, and the primes above y that they have divided x by. */
    private final Tally total;

    private long largePrimes;

    Sweep(Plan plan, DoubleConsumer progress) {
        this.plan = plan;
        this.progress = progress;
        table = new PrimeTable(plan.y());
        patterns = new SegmentPatterns(table.primes, table.pi(Math.min(plan.y(), plan.patternLimit())));
        Cofactors cofactors = Cofactors.upTo(plan.y(), table);
        ordinaryLeaves = OrdinaryLeaves.sum(plan, table, cofactors);
        Reciprocals primes = new Reciprocals(table.primes);
        hardLeaves = new HardLeaves(plan, table, primes, cofactors);
        easyLeaves = new EasyLeaves(plan, table, primes);
        total = hardLeaves.emptyTally();
    }

    /** Does the work, and returns pi(x). */
    long count() {
        try (WorkerPool<Workspace> pool = new WorkerPool<>(plan.threads(), this)) {
            for (long low = 0; low < plan.end(); low = plan.chunkEnd(low)) {
                pool.submit(new Chunk(low, plan.chunkEnd(low)));
            }
            pool.finish();
        }
        long a = table.pi(plan.y());
        long known = ordinaryLeaves + easyLeaves.knownPart() + TwoPrimeProducts.correction(a, largePrimes);
        return known + total.sum() + a - 1;
    }

    @Override
    public Workspace get() {
        return new Workspace(
                new SegmentSieve(table.primes, patterns, plan.segmentWords()),
                new FlatCounts(plan.windowWords()),
                new TwoPrimeProducts(plan, table, patterns));
    }

    /** The part [low, high) of the sieve. */
    private final class Chunk implements WorkerPool.Task<Workspace> {
        private final long low;
        private final long high;
        private final Tally tally = new Tally(hardLeaves.stages());

        Chunk(long low, long high) {
            this.low = low;
            this.high = high;
        }

        @Override
        public void work(Workspace workspace) {
            SegmentSieve sieve = workspace.sieve;
            TwoPrimeProducts products = workspace.products;
            long width = (long) plan.segmentWords() * Wheel30.PER_WORD;
            products.startChunk(high);
            // tag::segments[]
            for (long start = low; start < high; start += width) {
                Interruption.check();
                sieve.start(start, Math.min(start + width, high));
                hardLeaves.addTo(tally, sieve); // <1>
                sieve.finish(); // <2>
                easyLeaves.addTo(tally, sieve, workspace.flat);
                products.addTo(tally, sieve);
                tally.addSurvivors(Tally.FINISHED, sieve.survivors()); // <3>
            }
            // end::segments[]
        }

        @Override
        public void deliver(Workspace workspace) {
            total.append(tally);
            largePrimes += workspace.products.found();
            progress.accept(high == plan.end() ? 1 : plan.fractionDone(high));
        }
    }
}

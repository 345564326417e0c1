package org.sieveatlas.eratosthenes.library.factoring;

import org.sieveatlas.eratosthenes.library.HeapShare;
import org.sieveatlas.eratosthenes.library.PrimesCall;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;
import org.sieveatlas.eratosthenes.tuned.threads.WorkerPool;

/** One pass of a multiplicative function over a window. Threads sieve the segments, and the caller gets them in order. */
public final class ValueSweep {
    /** Takes the values from one index to just before another. That of the number {@code low + i} is at i. */
    @FunctionalInterface
    public interface Receiver {
        void accept(long low, Values values, int from, int to);
    }

    /** A window that is narrower than this is factored before the sieve's tables could be made. */
    private static final int NARROW = 64;

    /** The receiver gets this many values between two checks for an interruption. */
    private static final int RUN = 1 << 11;

    private final Rule rule;
    private final long stop;
    private final Cutting cutting;
    private final Receiver receiver;
    private final PrimesCall call;

    ValueSweep(Rule rule, long stop, Cutting cutting, Receiver receiver, PrimesCall call) {
        this.rule = rule;
        this.stop = stop;
        this.cutting = cutting;
        this.receiver = receiver;
        this.call = call;
    }

    /** Takes a start from 1. If a value does not fit, the receiver has had all before it when this throws. */
    public static void run(Rule rule, long start, long stop, Receiver receiver, PrimesCall call) {
        Interruption.check();
        if (stop - start < NARROW) {
            Values one = new Values(1, false);
            for (long done = start - 1; done < stop; done++) {
                one.set(0, rule.valueByFactoring(done + 1));
                receiver.accept(done + 1, one, 0, 1);
            }
            return;
        }
        try (HeapShare share = new HeapShare()) {
            Cutting cutting = Cutting.within(share, start, stop, call.threads(), Cutting.Use.VALUES);
            new ValueSweep(rule, stop, cutting, receiver, call).from(start);
        }
    }

    /** Writes the window's values into a table, from the index {@code at}. */
    public static void fill(Rule rule, long start, long stop, long[] table, int at, PrimesCall call) {
        Receiver copier = (low, values, from, to) -> {
            int offset = at + (int) (low - start);
            for (int i = from; i < to; i++) {
                table[offset + i] = values.get(i);
            }
        };
        run(rule, start, stop, copier, call);
    }

    void from(long start) {
        try (WorkerPool<Workspace> pool = new WorkerPool<>(cutting.threads(), Workspace::new)) {
            for (long done = start - 1; done < stop; ) {
                int length = (int) Math.min(cutting.segment(), stop - done);
                pool.submit(new Segment(done + 1, length));
                done += length;
            }
            pool.finish();
        }
    }

    /** The memory of one thread. */
    private final class Workspace {
        final Values values = new Values(cutting.segment(), rule.fitsInts(stop));
        final LargeFactors large = new LargeFactors(cutting, stop);

        /** Made on first use, since that asks the rule, which may overflow. */
        ValueSieve sieve;
    }

    private final class Segment implements WorkerPool.Task<Workspace> {
        private final long low;
        private final int length;

        /** How many values are known, and why the next is not. */
        private int known;

        private ArithmeticException failure;

        Segment(long low, int length) {
            this.low = low;
            this.length = length;
        }

        @Override
        public void work(Workspace workspace) {
            workspace.large.find(low, length);
            for (int block = 0; known < length && failure == null; block++) {
                Interruption.check();
                int end = Math.min(length, known + cutting.block());
                try {
                    if (workspace.sieve == null) {
                        workspace.sieve = new ValueSieve(rule, workspace.large, cutting, stop);
                    }
                    workspace.sieve.sieve(block, low + known, end - known, workspace.values, known);
                    known = end;
                } catch (ArithmeticException overflow) {
                    factorOneByOne(workspace.values, end);
                }
            }
        }

        /** Finds the first value that does not fit, if there is one. */
        private void factorOneByOne(Values values, int end) {
            try {
                for (; known < end; known++) {
                    Interruption.check();
                    values.set(known, rule.valueByFactoring(low + known));
                }
            } catch (ArithmeticException overflow) {
                failure = overflow;
            }
        }

        @Override
        public void deliver(Workspace workspace) {
            for (int from = 0; from < known; from += RUN) {
                Interruption.check();
                receiver.accept(low, workspace.values, from, Math.min(known, from + RUN));
            }
            if (failure != null) {
                throw failure;
            }
            call.segment(low, low + length - 1);
        }
    }
}

package org.sieveatlas.eratosthenes;

import java.util.function.DoubleConsumer;
import java.util.function.LongConsumer;
import org.sieveatlas.api.ParallelSieve;
import org.sieveatlas.api.Probe;

/** One long call of {@link Primes}: it sieves on as many threads as fit, and turns segments into progress. */
final class PrimesCall implements Probe {
    private final int threads;

    /** Null if nobody listens. */
    private final DoubleConsumer listener;

    // Both in numbers sieved.
    private double expected;
    private double done;

    PrimesCall(int threads, DoubleConsumer listener) {
        this.threads = threads;
        this.listener = listener;
    }

    /** Adds to the work that the call foresees. All of it must be added before any is done. */
    void expect(double numbers) {
        expected += numbers;
    }

    long count(long start, long stop) {
        return sieveFor(start, stop).count(start, stop, this);
    }

    void forEach(long start, long stop, LongConsumer action) {
        sieveFor(start, stop).forEachPrime(start, stop, action, this);
    }

    @Override
    public void segment(long start, long stop) {
        done += (double) (stop - start) + 1;
        if (listener != null) {
            listener.accept(Math.min(1, done / expected));
        }
    }

    void finish() {
        if (listener != null) {
            listener.accept(1);
        }
    }

    /** Leaves half of the heap to the caller, if fewer threads can. */
    private ParallelSieve sieveFor(long start, long stop) {
        long room = Runtime.getRuntime().maxMemory() / 2;
        ParallelSieve single = new TunedEratosthenes();
        for (int tried = threads; tried > 1; tried /= 2) {
            ParallelSieve sieve = single.withThreads(tried);
            if (sieve.bytesNeeded(start, stop) <= room) {
                return sieve;
            }
        }
        return single;
    }
}

package org.sieveatlas.eratosthenes.tuned;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.ParallelSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.eratosthenes.TunedEratosthenes;

/** The tuned sieve with other constants. */
record RetunedSieve(int threads, Tuning tuning) implements ParallelSieve {
    RetunedSieve {
        var unused = new TunedEratosthenes().withThreads(threads); // Refuses too few threads, as the contract requires.
    }

    @Override
    public Description description() {
        return new TunedEratosthenes().description();
    }

    @Override
    public RetunedSieve withThreads(int threads) {
        return new RetunedSieve(threads, tuning);
    }

    @Override
    public void forEachPrime(long start, long stop, LongConsumer primes, Probe probe) {
        engine().find(Tuplet.SINGLE, check(start), check(stop), primes, probe);
    }

    @Override
    public long count(long start, long stop, Probe probe) {
        return engine().find(Tuplet.SINGLE, check(start), check(stop), null, probe);
    }

    @Override
    public long bytesNeeded(long start, long stop) {
        return new MemoryEstimate(tuning).window(check(start), check(stop), threads);
    }

    private Engine engine() {
        return new Engine(threads, Long.MAX_VALUE, tuning);
    }

    private long check(long bound) {
        return description().check(bound);
    }
}

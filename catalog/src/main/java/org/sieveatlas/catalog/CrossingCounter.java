package org.sieveatlas.catalog;

import java.util.OptionalLong;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** Counts the crossings of numbers up to a stop, leaving out those that an incremental sieve makes in advance. */
public final class CrossingCounter implements Probe {
    private final long stop;
    private long crossings;

    private CrossingCounter(long stop) {
        this.stop = stop;
    }

    /** Runs the sieve and returns its crossings, or nothing if it does not report single steps. */
    public static OptionalLong count(Sieve sieve, long stop) {
        if (!sieve.description().reportsSteps()) {
            return OptionalLong.empty();
        }
        CrossingCounter counter = new CrossingCounter(stop);
        sieve.count(stop, counter);
        return OptionalLong.of(counter.crossings);
    }

    @Override
    public void cross(long x, long p) {
        if (x <= stop) {
            crossings++;
        }
    }
}

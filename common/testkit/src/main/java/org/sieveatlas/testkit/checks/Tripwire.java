package org.sieveatlas.testkit.checks;

import org.sieveatlas.api.Probe;

/** Ends a run that should never have begun. */
public final class Tripwire implements Probe {
    @Override
    public void prime(long p) {
        throw new IllegalStateException("it began to sieve");
    }

    @Override
    public void cross(long x, long p) {
        prime(p);
    }

    @Override
    public void segment(long start, long stop) {
        prime(start);
    }
}

package org.sieveatlas.testkit.checks;

import org.sieveatlas.api.Probe;

/** Counts a sieve's rounds and its changes to the candidates, and notes the largest number changed. */
public final class Effort implements Probe {
    private long steps;
    private long furthest;

    public long steps() {
        return steps;
    }

    public long furthest() {
        return furthest;
    }

    @Override
    public void round(long value) {
        steps++;
    }

    @Override
    public void cross(long x, long p) {
        steps++;
        furthest = Math.max(furthest, x);
    }

    @Override
    public void candidate(long x, boolean isCandidate, String reason, long a, long b) {
        cross(x, 0);
    }
}

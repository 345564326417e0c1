package org.sieveatlas.testkit.checks;

import org.sieveatlas.api.Probe;

/** Runs a task at a run's first prime, halfway and near the end; and while it crosses, when buffers are in use. */
public final class Checkpoints implements Probe {
    private final long n;
    private final Runnable task;
    private long nextPrime;
    private long changes;

    public Checkpoints(long n, Runnable task) {
        this.n = n;
        this.task = task;
    }

    @Override
    public void prime(long p) {
        if (p >= nextPrime) {
            nextPrime = p + n / 2 - n / 100;
            task.run();
        }
    }

    @Override
    public void cross(long x, long p) {
        if (changes++ % (n / 2) == 0) {
            task.run();
        }
    }

    @Override
    public void candidate(long x, boolean isCandidate, String reason, long a, long b) {
        cross(x, 0);
    }
}

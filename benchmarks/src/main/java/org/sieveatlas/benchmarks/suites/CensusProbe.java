package org.sieveatlas.benchmarks.suites;

import org.sieveatlas.api.Probe;

/** Counts a run's crossings, and reads the heap as the run goes: at every step at first, and then less often. */
final class CensusProbe implements Probe {
    private static final int LONGEST_STRIDE = 1024;

    private final HeapGauge heap;
    private final long stop;
    private long crossings;
    private long steps;
    private long nextReading;

    CensusProbe(long stop, HeapGauge heap) {
        this.stop = stop;
        this.heap = heap;
    }

    long crossings() {
        return crossings;
    }

    @Override
    public void cross(long x, long p) {
        // An incremental sieve also crosses numbers beyond the stop, in advance.
        if (x <= stop) {
            crossings++;
        }
        step();
    }

    @Override
    public void round(long value) {
        step();
    }

    @Override
    public void segment(long start, long stop) {
        step();
    }

    private void step() {
        if (++steps > nextReading) {
            heap.read();
            nextReading = steps + Math.min(steps / 64, LONGEST_STRIDE);
        }
    }
}

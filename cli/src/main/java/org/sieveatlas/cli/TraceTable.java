package org.sieveatlas.cli;

import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** Prints a sieve's crossings in order. */
final class TraceTable {
    private TraceTable() {}

    static void print(Sieve sieve, long stop, Output out) {
        sieve.trace(stop, new Probe() {
            @Override
            public void cross(long x, long p) {
                out.line(x + " = " + p + " * " + x / p);
            }
        });
    }
}

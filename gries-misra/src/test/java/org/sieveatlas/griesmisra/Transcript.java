package org.sieveatlas.griesmisra;

import java.util.StringJoiner;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** Writes down every step of a run, to compare with one worked out from the paper. */
final class Transcript implements Probe {
    private final StringJoiner steps = new StringJoiner(", ");

    private Transcript() {}

    static String of(Sieve sieve, int n) {
        Transcript transcript = new Transcript();
        sieve.count(n, transcript);
        return transcript.steps.toString();
    }

    @Override
    public void round(long p) {
        steps.add("round " + p);
    }

    @Override
    public void triple(long p, long q, long k, long x) {
        steps.add(x + "=" + p + "^" + k + "*" + q);
    }

    @Override
    public void cross(long x, long p) {
        steps.add("cross " + x);
    }

    @Override
    public void link(long from, long to) {
        steps.add(from + "->" + to);
    }

    @Override
    public void cell(String array, long index, long value) {
        steps.add(array + "[" + index + "]=" + value);
    }
}

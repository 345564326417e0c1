package org.sieveatlas.mairson;

import java.util.StringJoiner;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** Writes down every step of a run, to compare with one worked out on paper. */
final class Transcript implements Probe {
    private final StringJoiner steps = new StringJoiner(", ");

    private Transcript() {}

    static String of(Sieve sieve, int n) {
        Transcript transcript = new Transcript();
        sieve.count(n, transcript);
        return transcript.steps.toString();
    }

    @Override
    public void skip(long p) {
        steps.add("skip " + p);
    }

    @Override
    public void round(long p) {
        steps.add("round " + p);
    }

    @Override
    public void push(String stack, long slot, long value) {
        steps.add(stack + "+" + value);
    }

    @Override
    public void pop(String stack, long slot, long value) {
        steps.add(stack + "-" + value);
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

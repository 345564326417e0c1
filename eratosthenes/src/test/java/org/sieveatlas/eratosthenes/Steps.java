package org.sieveatlas.eratosthenes;

import java.util.StringJoiner;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** Writes down all that a probe hears, in order. A crossing of 6 by 2 is "6/2", and the prime 5 is "(5)". */
final class Steps implements Probe {
    private final StringJoiner text = new StringJoiner(" ");

    static String of(Sieve sieve, long n) {
        Steps steps = new Steps();
        sieve.trace(n, steps);
        return steps.toString();
    }

    @Override
    public void prime(long p) {
        text.add("(" + p + ")");
    }

    @Override
    public void round(long value) {
        text.add(value + ":");
    }

    @Override
    public void cross(long x, long p) {
        text.add(x + "/" + p);
    }

    @Override
    public void skip(long p) {
        text.add("skip " + p);
    }

    @Override
    public void segment(long start, long stop) {
        text.add("[" + start + ", " + stop + "]");
    }

    @Override
    public void push(String stack, long slot, long value) {
        text.add(stack + "[" + slot + "]+" + value);
    }

    @Override
    public void pop(String stack, long slot, long value) {
        text.add(stack + "[" + slot + "]-" + value);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}

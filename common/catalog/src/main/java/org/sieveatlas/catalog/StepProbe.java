package org.sieveatlas.catalog;

import org.sieveatlas.api.Probe;

/** A probe that hears every kind of step through one method. It allocates nothing, so it can watch a sieve's heap. */
public abstract class StepProbe implements Probe {
    /** The kinds of step. {@code ADMIT} makes a number a candidate, and {@code DROP} ends that. */
    public enum Kind {
        PRIME("prime"),
        ROUND("round"),
        PHASE("phase"),
        SEGMENT("segment"),
        CROSS("cross"),
        SKIP("skip"),
        ADMIT("candidate"),
        DROP("candidate"),
        TEST("test"),
        CELL("cell"),
        PUSH("push"),
        POP("pop"),
        LINK("link"),
        ROLL("roll"),
        INSERT("insert"),
        TRIPLE("triple");

        /** The name of the probe's method. */
        public final String method;

        Kind(String method) {
            this.method = method;
        }
    }

    /** Hears a step, with its name or reason and then its numbers in order. What it lacks is empty or 0. */
    protected abstract void step(Kind kind, String text, long a, long b, long c, long d);

    @Override
    public final void prime(long p) {
        step(Kind.PRIME, "", p, 0, 0, 0);
    }

    @Override
    public final void round(long value) {
        step(Kind.ROUND, "", value, 0, 0, 0);
    }

    @Override
    public final void phase(String name) {
        step(Kind.PHASE, name, 0, 0, 0, 0);
    }

    @Override
    public final void segment(long start, long stop) {
        step(Kind.SEGMENT, "", start, stop, 0, 0);
    }

    @Override
    public final void cross(long x, long p) {
        step(Kind.CROSS, "", x, p, 0, 0);
    }

    @Override
    public final void skip(long p) {
        step(Kind.SKIP, "", p, 0, 0, 0);
    }

    @Override
    public final void candidate(long x, boolean isCandidate, String reason, long a, long b) {
        step(isCandidate ? Kind.ADMIT : Kind.DROP, reason, x, a, b, 0);
    }

    @Override
    public final void test(long x, String reason, long a, long b) {
        step(Kind.TEST, reason, x, a, b, 0);
    }

    @Override
    public final void cell(String array, long index, long value) {
        step(Kind.CELL, array, index, value, 0, 0);
    }

    @Override
    public final void push(String stack, long slot, long value) {
        step(Kind.PUSH, stack, slot, value, 0, 0);
    }

    @Override
    public final void pop(String stack, long slot, long value) {
        step(Kind.POP, stack, slot, value, 0, 0);
    }

    @Override
    public final void link(long from, long to) {
        step(Kind.LINK, "", from, to, 0, 0);
    }

    @Override
    public final void roll(long length, long stop) {
        step(Kind.ROLL, "", length, stop, 0, 0);
    }

    @Override
    public final void insert(long x) {
        step(Kind.INSERT, "", x, 0, 0, 0);
    }

    @Override
    public final void triple(long p, long q, long k, long x) {
        step(Kind.TRIPLE, "", p, q, k, x);
    }
}

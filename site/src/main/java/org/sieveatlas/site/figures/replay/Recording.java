package org.sieveatlas.site.figures.replay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** The steps that a sieve reports on its way to n, in order. */
public final class Recording implements Probe {
    public static final int LARGEST_N = 100_000;

    /** A sieve that takes quadratic time would otherwise fill the memory. */
    private static final int MOST_STEPS = 3_000_000;

    public enum Kind {
        ROUND,
        SEGMENT,
        PHASE,
        CROSS,
        INSERT,
        DROP,
        TEST,
        SKIP,
        ROLL,
        TRIPLE,
        LINK,
        CELL,
        PUSH,
        POP
    }

    /** One call of the probe, with its name, if it has one, and its first two numbers. */
    public record Step(Kind kind, String name, long a, long b) {}

    /** The crossing of x by p, which is step number {@code at}. It is a repeat if x was crossed before. */
    public record Crossing(int at, long x, long p, long round, boolean repeat) {
        public long cofactor() {
            return x / p;
        }
    }

    private final Sieve sieve;
    private final String id;
    private final int n;
    private final List<Step> steps = new ArrayList<>();
    private final List<Crossing> crossings = new ArrayList<>();
    private final Set<Long> crossed = new HashSet<>();
    private final Set<Long> primes = new HashSet<>();
    private boolean startsEmpty;
    private long round;

    private Recording(Sieve sieve, int n) {
        this.sieve = sieve;
        this.id = sieve.description().id();
        this.n = n;
    }

    public static Recording of(Sieve sieve, int n) {
        Recording recording = new Recording(sieve, n);
        recording.startsEmpty = sieve.description().startsEmpty();
        sieve.trace(n, recording);
        return recording;
    }

    public Sieve sieve() {
        return sieve;
    }

    public int n() {
        return n;
    }

    public boolean startsEmpty() {
        return startsEmpty;
    }

    public List<Step> steps() {
        return steps;
    }

    public List<Step> steps(Kind kind) {
        return steps.stream().filter(step -> step.kind() == kind).toList();
    }

    /** Returns the crossings up to n. An incremental sieve may make others, ahead of it. */
    public List<Crossing> crossings() {
        return crossings;
    }

    public boolean isPrime(long x) {
        return primes.contains(x);
    }

    /** Returns the error for a figure of something that the run lacks. */
    public IllegalArgumentException lacks(String what) {
        return new IllegalArgumentException(id + ", run to " + n + ", reports no " + what);
    }

    /** Returns the names that steps of this kind use. All must be among them, and none means all. */
    public List<String> names(Kind kind, List<String> chosen, String thing) {
        List<String> names = steps(kind).stream().map(Step::name).distinct().toList();
        if (names.isEmpty()) {
            throw lacks(thing);
        }
        // A name may hold spaces, which otherwise separate names.
        if (names.contains(String.join(" ", chosen))) {
            return List.of(String.join(" ", chosen));
        }
        for (String name : chosen) {
            if (!names.contains(name)) {
                throw lacks(thing + " called '" + name + "'; it has " + String.join(", ", names));
            }
        }
        return chosen.isEmpty() ? names : chosen;
    }

    private void add(Kind kind, String name, long a, long b) {
        if (steps.size() == MOST_STEPS) {
            throw new IllegalArgumentException(id + " takes over " + MOST_STEPS + " steps to reach " + n);
        }
        steps.add(new Step(kind, name, a, b));
    }

    @Override
    public void prime(long p) {
        primes.add(p);
    }

    @Override
    public void round(long value) {
        round = value;
        add(Kind.ROUND, "", value, 0);
    }

    @Override
    public void cross(long x, long p) {
        if (x <= n) {
            crossings.add(new Crossing(steps.size(), x, p, round, !crossed.add(x)));
        }
        add(Kind.CROSS, "", x, p);
    }

    @Override
    public void triple(long p, long q, long k, long x) {
        add(Kind.TRIPLE, "", p, q);
    }

    @Override
    public void link(long from, long to) {
        add(Kind.LINK, "", from, to);
    }

    @Override
    public void cell(String array, long index, long value) {
        add(Kind.CELL, array, index, value);
    }

    @Override
    public void push(String stack, long slot, long value) {
        add(Kind.PUSH, stack, slot, value);
    }

    @Override
    public void pop(String stack, long slot, long value) {
        add(Kind.POP, stack, slot, value);
    }

    @Override
    public void segment(long start, long stop) {
        add(Kind.SEGMENT, "", start, stop);
    }

    @Override
    public void skip(long p) {
        add(Kind.SKIP, "", p, 0);
    }

    @Override
    public void roll(long length, long stop) {
        add(Kind.ROLL, "", length, stop);
    }

    @Override
    public void insert(long x) {
        startsEmpty = true; // The contract lets a sieve that inserts leave this out of its description.
        add(Kind.INSERT, "", x, 0);
    }

    @Override
    public void phase(String name) {
        add(Kind.PHASE, name, 0, 0);
    }

    @Override
    public void candidate(long x, boolean isCandidate, String reason, long a, long b) {
        add(isCandidate ? Kind.INSERT : Kind.DROP, "", x, 0);
    }

    @Override
    public void test(long x, String reason, long a, long b) {
        add(Kind.TEST, "", x, 0);
    }
}

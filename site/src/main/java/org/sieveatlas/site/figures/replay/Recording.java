package org.sieveatlas.site.figures.replay;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.catalog.StepProbe;

/** The steps that a sieve reports on its way to n, in order. */
public final class Recording extends StepProbe {
    public static final int LARGEST_N = 100_000;

    /** A sieve that takes quadratic time would otherwise fill the memory. */
    private static final int MOST_STEPS = 3_000_000;

    /** One call of the probe, with its name or reason, if it has one, and its first two numbers. */
    public record Step(Kind kind, String name, long a, long b) {}

    /** The crossing of x by p, which is step number {@code at}. It is a repeat if x was crossed before. */
    public record Crossing(int at, long x, long p, long round, boolean repeat) {
        public long cofactor() {
            return x / p;
        }
    }

    private final Sieve sieve;
    private final int n;
    private final List<Step> steps = new ArrayList<>();
    private final List<Crossing> crossings = new ArrayList<>();
    private final Set<Long> crossed = new HashSet<>();
    private final Set<Long> primes = new HashSet<>();
    private long round;

    private Recording(Sieve sieve, int n) {
        this.sieve = sieve;
        this.n = n;
    }

    public static Recording of(Sieve sieve, int n) {
        Recording recording = new Recording(sieve, n);
        sieve.trace(n, recording);
        return recording;
    }

    public Sieve sieve() {
        return sieve;
    }

    public int n() {
        return n;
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
        return new IllegalArgumentException(sieve.description().id() + ", run to " + n + ", reports no " + what);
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

    @Override
    protected void step(Kind kind, String text, long a, long b, long c, long d) {
        if (kind == Kind.PRIME) {
            primes.add(a);
            return;
        }
        if (steps.size() == MOST_STEPS) {
            throw new IllegalArgumentException(
                    sieve.description().id() + " takes over " + MOST_STEPS + " steps to reach " + n);
        }
        if (kind == Kind.ROUND) {
            round = a;
        } else if (kind == Kind.CROSS && a <= n) {
            crossings.add(new Crossing(steps.size(), a, b, round, !crossed.add(a)));
        }
        // No figure tells the two ways of becoming a candidate apart.
        steps.add(new Step(kind == Kind.ADMIT ? Kind.INSERT : kind, text, a, b));
    }
}

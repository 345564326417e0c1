package org.sieveatlas.catalog;

import java.util.Optional;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** Counts all the steps that a sieve reports: the one measure of work that every kind of sieve has. */
public final class StepCounter implements Probe {
    /**
     * The work of one run.
     *
     * @param steps every call on the probe but {@link Probe#prime}, which is output and not work
     * @param crossings the crossings up to the stop, without those that an incremental sieve makes in advance
     */
    public record Counts(long steps, long crossings) {}

    private final long stop;
    private final Runnable atEachStep;
    private long steps;
    private long crossings;

    private StepCounter(long stop, Runnable atEachStep) {
        this.stop = stop;
        this.atEachStep = atEachStep;
    }

    /** Runs the sieve and returns its counts, or nothing if it does not report single steps. */
    public static Optional<Counts> count(Sieve sieve, long stop) {
        return count(sieve, stop, () -> {});
    }

    /** Does the same, and lets the caller look at the running sieve after each step. */
    public static Optional<Counts> count(Sieve sieve, long stop, Runnable atEachStep) {
        if (!sieve.description().reportsSteps()) {
            return Optional.empty();
        }
        StepCounter counter = new StepCounter(stop, atEachStep);
        sieve.count(stop, counter);
        return Optional.of(new Counts(counter.steps, counter.crossings));
    }

    private void step() {
        steps++;
        atEachStep.run();
    }

    @Override
    public void cross(long x, long p) {
        step();
        if (x <= stop) {
            crossings++;
        }
    }

    @Override
    public void round(long value) {
        step();
    }

    @Override
    public void triple(long p, long q, long k, long x) {
        step();
    }

    @Override
    public void link(long from, long to) {
        step();
    }

    @Override
    public void cell(String array, long index, long value) {
        step();
    }

    @Override
    public void push(String stack, long slot, long value) {
        step();
    }

    @Override
    public void pop(String stack, long slot, long value) {
        step();
    }

    @Override
    public void segment(long start, long stop) {
        step();
    }

    @Override
    public void skip(long p) {
        step();
    }

    @Override
    public void roll(long length, long stop) {
        step();
    }

    @Override
    public void insert(long x) {
        step();
    }

    @Override
    public void phase(String name) {
        step();
    }

    @Override
    public void candidate(long x, boolean isCandidate, String reason, long a, long b) {
        step();
    }

    @Override
    public void test(long x, String reason, long a, long b) {
        step();
    }
}

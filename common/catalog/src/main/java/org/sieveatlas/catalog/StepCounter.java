package org.sieveatlas.catalog;

import java.util.Optional;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** Counts the steps that a sieve reports. Sieves differ in what they report, so only the crossings compare. */
public final class StepCounter extends StepProbe {
    /**
     * The work of one run.
     *
     * @param steps every call on the probe but {@link Probe#prime}, which is output and not work
     * @param crossings the crossings within the range, without those that an incremental sieve makes in advance
     */
    public record Counts(long steps, long crossings) {}

    private final long start;
    private final long stop;
    private final Runnable atEachStep;
    private long steps;
    private long crossings;

    /** Makes a probe for a run on this range, which lets the caller look at the running sieve after each step. */
    public StepCounter(long start, long stop, Runnable atEachStep) {
        this.start = start;
        this.stop = stop;
        this.atEachStep = atEachStep;
    }

    /** Runs the sieve and returns its counts, or nothing if it does not report single steps. */
    public static Optional<Counts> count(Sieve sieve, long stop) {
        if (!sieve.description().reportsSteps()) {
            return Optional.empty();
        }
        StepCounter counter = new StepCounter(0, stop, () -> {});
        sieve.count(stop, counter);
        return Optional.of(counter.counts());
    }

    /** Returns the counts so far. */
    public Counts counts() {
        return new Counts(steps, crossings);
    }

    @Override
    protected void step(Kind kind, String text, long a, long b, long c, long d) {
        if (kind == Kind.CROSS && start <= a && a <= stop) {
            crossings++;
        }
        if (kind != Kind.PRIME) {
            steps++;
            atEachStep.run();
        }
    }
}

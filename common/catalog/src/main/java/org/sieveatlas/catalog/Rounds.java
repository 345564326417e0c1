package org.sieveatlas.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** Groups what any sieve does to its candidates by round, in the sieve's own words. */
public final class Rounds implements Probe {
    /** What a step does to its number. */
    public enum Effect {
        /** See {@link Probe#cross}. */
        CROSSED,
        /** The number is now a candidate. */
        ON,
        /** The number is now no candidate, for a reason other than a crossing. */
        OFF,
        /** See {@link Probe#test}. */
        TESTED
    }

    /**
     * One step on a number.
     *
     * @param factor what crossed it, or 0 if this is no crossing
     */
    public record Step(long x, Effect effect, long factor, String reason) {}

    /**
     * The steps from the start of one phase, segment or round to the start of the next. There is at least one.
     *
     * @param phase the name of the phase, or empty
     * @param title such as "the prime 3", or empty for steps outside any round
     */
    public record Round(String phase, String title, List<Step> steps) {}

    private final Map<String, String> words;
    private final Consumer<Round> rounds;
    private final List<Step> steps = new ArrayList<>();
    private String phase = "";
    private String title = "";

    private Rounds(Map<String, String> words, Consumer<Round> rounds) {
        this.words = words;
        this.rounds = rounds;
    }

    /** Runs the sieve to {@code stop}, and passes on each round as soon as it is complete. */
    public static void forEach(Sieve sieve, long stop, Consumer<Round> rounds) {
        Rounds probe = new Rounds(sieve.description().rounds(), rounds);
        sieve.count(stop, probe);
        probe.begin("");
    }

    /** Runs the sieve to {@code stop}, and returns its rounds. */
    public static List<Round> of(Sieve sieve, long stop) {
        List<Round> rounds = new ArrayList<>();
        forEach(sieve, stop, rounds::add);
        return rounds;
    }

    @Override
    public void phase(String name) {
        begin("");
        phase = name;
    }

    @Override
    public void segment(long start, long stop) {
        begin("");
    }

    @Override
    public void round(long value) {
        begin(words.getOrDefault(phase, words.getOrDefault("", "{value}")).replace("{value}", Long.toString(value)));
    }

    @Override
    public void cross(long x, long p) {
        steps.add(new Step(x, Effect.CROSSED, p, x + " = " + p + " * " + x / p));
    }

    @Override
    public void insert(long x) {
        steps.add(new Step(x, Effect.ON, 0, x + " is inserted"));
    }

    @Override
    public void candidate(long x, boolean isCandidate, String reason, long a, long b) {
        steps.add(new Step(x, isCandidate ? Effect.ON : Effect.OFF, 0, Probe.explain(reason, x, a, b)));
    }

    @Override
    public void test(long x, String reason, long a, long b) {
        steps.add(new Step(x, Effect.TESTED, 0, Probe.explain(reason, x, a, b)));
    }

    private void begin(String nextTitle) {
        if (!steps.isEmpty()) {
            rounds.accept(new Round(phase, title, List.copyOf(steps)));
            steps.clear();
        }
        title = nextTitle;
    }
}

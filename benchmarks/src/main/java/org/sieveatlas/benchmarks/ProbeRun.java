package org.sieveatlas.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.sieveatlas.benchmarks.results.ProbeCost;
import org.sieveatlas.benchmarks.results.ProbeCost.Pair;
import org.sieveatlas.benchmarks.results.Provenance;
import org.sieveatlas.benchmarks.results.ResultStore;
import org.sieveatlas.benchmarks.suites.BareSieve;
import org.sieveatlas.benchmarks.suites.ProbeSuite;

/** Measures what the idle probe costs. The two versions take turns, so that a slow spell falls on both alike. */
final class ProbeRun implements Run {
    static final String NAME = "idle-probe";

    /** Small enough to stay in cache, where waiting for memory cannot hide an extra instruction. */
    private static final long N = 100_000;

    private final Plan plan;
    private final Forks forks = new Forks(new BareSieve().description(), N);

    ProbeRun(Plan plan) {
        this.plan = plan;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public double forecastSeconds() {
        return plan.probePairs() * 2 * plan.probeSchedule().forkSeconds(0);
    }

    @Override
    public void measure(Provenance provenance, ResultStore store, Progress progress) {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 1; i <= plan.probePairs(); i++) {
            pairs.add(pair(i % 2 == 0));
            progress.step(
                    forecastSeconds() / plan.probePairs(),
                    String.format(Locale.ROOT, "%-24s pair %d of %d", NAME, i, plan.probePairs()));
        }
        ProbeCost cost = new ProbeCost(BareSieve.ORIGINAL, provenance, plan.quick(), N, pairs);
        store.save(cost);
        progress.step(
                0,
                String.format(
                        Locale.ROOT,
                        "%-24s costs %+.1f%% (95%% interval: %+.1f%% to %+.1f%%)",
                        NAME,
                        100 * cost.median(),
                        100 * cost.low(),
                        100 * cost.high()));
    }

    private Pair pair(boolean bareFirst) {
        double first = fastest(bareFirst ? "bare" : "probed");
        double second = fastest(bareFirst ? "probed" : "bare");
        return bareFirst ? new Pair(second, first) : new Pair(first, second);
    }

    /** Noise only ever adds time, so a fork's fastest iteration is its least disturbed. */
    private double fastest(String method) {
        return Collections.min(forks.time(ProbeSuite.class, method, plan.probeSchedule()));
    }
}

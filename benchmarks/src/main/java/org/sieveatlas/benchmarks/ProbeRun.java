package org.sieveatlas.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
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
        return plan.probeForks() * plan.probeSchedule().forkSeconds(0);
    }

    @Override
    public void measure(Provenance provenance, ResultStore store, Progress progress) {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 1; i <= plan.probeForks(); i++) {
            pairs.add(medianPair(forks.time(ProbeSuite.class, "count", plan.probeSchedule())));
            progress.step(
                    forecastSeconds() / plan.probeForks(),
                    String.format(Locale.ROOT, "%-24s fork %d of %d", NAME, i, plan.probeForks()));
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

    /** Pairs each iteration of the sieve with the copy's that follows it, and returns the pair of median ratio. */
    static Pair medianPair(List<Double> nanos) {
        List<Pair> pairs = IntStream.range(0, nanos.size() / 2)
                .mapToObj(i -> new Pair(nanos.get(2 * i), nanos.get(2 * i + 1)))
                .sorted(Comparator.comparingDouble(pair -> pair.probed() / pair.bare()))
                .toList();
        return pairs.get(pairs.size() / 2);
    }
}

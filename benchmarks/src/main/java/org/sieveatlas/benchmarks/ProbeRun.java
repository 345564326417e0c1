package org.sieveatlas.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.sieveatlas.benchmarks.results.ProbeCost;
import org.sieveatlas.benchmarks.results.ProbeCost.Pair;
import org.sieveatlas.benchmarks.results.Provenance;
import org.sieveatlas.benchmarks.results.ResultStore;
import org.sieveatlas.benchmarks.suites.BareSieve;
import org.sieveatlas.benchmarks.suites.TurnTaker.Version;

/**
 * Measures what the idle probe costs. The machine's drift and the place where a loop lands in memory each matter more
 * than the probe, so the two versions take turns, in several placements, and each is judged at its best.
 */
final class ProbeRun implements Run {
    static final String NAME = "idle-probe";

    /** Small enough to stay in cache, where waiting for memory cannot hide an extra instruction. */
    private static final long N = 100_000;

    private static final int PLACEMENTS = 8;
    private static final int WARM_UP_TURNS = 50;
    private static final int ROUNDS = 100;
    private static final double SECONDS_A_PAIR = 10;

    private final Plan plan;
    private final Heap heap = Heap.holding(new BareSieve().description().bytesNeeded(N));
    private final Random random = new Random(0);

    ProbeRun(Plan plan) {
        this.plan = plan;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public double forecastSeconds() {
        return plan.probePairs() * SECONDS_A_PAIR;
    }

    @Override
    public void measure(Provenance provenance, ResultStore store, Progress progress) {
        List<Pair> pairs = new ArrayList<>();
        for (int i = 1; i <= plan.probePairs(); i++) {
            pairs.add(pair());
            progress.step(
                    forecastSeconds() / plan.probePairs(),
                    String.format(Locale.ROOT, "%-24s trial %d of %d", NAME, i, plan.probePairs()));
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

    private Pair pair() {
        List<WaitingFork> forks = new ArrayList<>();
        try {
            for (Version version : List.of(Version.PROBED, Version.BARE)) {
                for (int placement = 0; placement < PLACEMENTS; placement++) {
                    WaitingFork fork = new WaitingFork(version, N, Jvm.options(heap, placement));
                    forks.add(fork);
                    warmUp(fork);
                }
            }
            List<Double> times = Turns.usualTimes(
                    forks.stream().<DoubleSupplier>map(fork -> fork::takeTurn).toList(), ROUNDS, random);
            List<Double> probed = times.subList(0, PLACEMENTS);
            List<Double> bare = times.subList(PLACEMENTS, 2 * PLACEMENTS);
            return new Pair(
                    Math.rint(Collections.min(probed)),
                    Math.rint(Collections.min(bare)),
                    Math.rint(Collections.max(bare)));
        } finally {
            forks.forEach(WaitingFork::close);
        }
    }

    private static void warmUp(WaitingFork fork) {
        for (int turn = 0; turn < WARM_UP_TURNS; turn++) {
            fork.takeTurn();
        }
    }
}

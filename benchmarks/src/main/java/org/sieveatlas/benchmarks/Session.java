package org.sieveatlas.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.sieveatlas.benchmarks.results.Provenance;
import org.sieveatlas.benchmarks.results.ResultFileException;
import org.sieveatlas.benchmarks.results.ResultStore;

/**
 * Carries out runs in two passes. The first does all but the largest n. The second adds that to each sieve, quickest
 * first, so that a budget of time covers as many as it can.
 */
final class Session {
    private final Plan plan;
    private final List<Run> runs;
    private final Progress progress;
    private final List<String> failed = new ArrayList<>();

    Session(Plan plan, List<Run> runs, Progress progress) {
        this.plan = plan;
        this.runs = runs;
        this.progress = progress;
        progress.expect(runs.stream().mapToDouble(Run::forecastSeconds).sum(), forecastSecondPass());
    }

    /** Measures, tells {@code complaints} of each failure as it happens, and returns the names of those that failed. */
    List<String> run(Provenance provenance, ResultStore store, Consumer<String> complaints) {
        for (Run run : runs) {
            attempt(run, () -> run.measure(provenance, store, progress), complaints);
        }
        progress.expect(0, forecastSecondPass());
        for (SieveRun run : secondPass()) {
            attempt(run, () -> run.extend(provenance, store, progress), complaints);
        }
        return failed;
    }

    private void attempt(Run run, Runnable work, Consumer<String> complaints) {
        try {
            work.run();
        } catch (MeasurementException | ResultFileException failure) {
            complaints.accept(run.name() + " " + failure.getMessage());
            failed.add(run.name());
        }
    }

    private List<SieveRun> secondPass() {
        return runs.stream()
                .filter(run -> plan.hasSecondPass() && run instanceof SieveRun && !failed.contains(run.name()))
                .map(SieveRun.class::cast)
                .sorted(Comparator.comparingDouble(SieveRun::forecastExtension))
                .toList();
    }

    private double forecastSecondPass() {
        return secondPass().stream().mapToDouble(SieveRun::forecastExtension).sum();
    }
}

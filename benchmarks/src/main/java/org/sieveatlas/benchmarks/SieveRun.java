package org.sieveatlas.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.benchmarks.results.Measurement;
import org.sieveatlas.benchmarks.results.Measurement.TableTimes;
import org.sieveatlas.benchmarks.results.Provenance;
import org.sieveatlas.benchmarks.results.ResultStore;
import org.sieveatlas.benchmarks.results.SieveResult;
import org.sieveatlas.benchmarks.results.Timing;
import org.sieveatlas.benchmarks.results.Units;
import org.sieveatlas.benchmarks.suites.Census;
import org.sieveatlas.benchmarks.suites.CountSuite;
import org.sieveatlas.benchmarks.suites.TableSuite;

/** Measures one sieve at each n in turn, until the plan ends or finds an obstacle. */
final class SieveRun implements Run {
    /** The published counts of primes. A wrong sieve's speed is of no interest. */
    private static final Map<Long, Long> PRIME_COUNTS = Map.of(
            10_000L, 1_229L,
            100_000L, 9_592L,
            1_000_000L, 78_498L,
            10_000_000L, 664_579L,
            100_000_000L, 5_761_455L,
            1_000_000_000L, 50_847_534L);

    private final Sieve sieve;
    private final Description description;
    private final Plan plan;
    private final List<Measurement> earlier;
    private final List<Measurement> measurements = new ArrayList<>();
    private String stoppedBecause;

    /** Prepares a run. Earlier measurements serve only to forecast its length. */
    SieveRun(Sieve sieve, Plan plan, List<Measurement> earlier) {
        this.sieve = sieve;
        this.description = sieve.description();
        this.plan = plan;
        this.earlier = earlier;
    }

    @Override
    public String name() {
        return description.id();
    }

    @Override
    public double forecastSeconds() {
        return plan.sizes().stream()
                .mapToDouble(n -> forecastSeconds(earlier, n))
                .sum();
    }

    @Override
    public void measure(Provenance provenance, ResultStore store, Progress progress) {
        for (long n : plan.sizes()) {
            String outcome = stoppedBecause == null ? attempt(n) : "left out";
            progress.step(forecastSeconds(earlier, n), line(n, outcome));
        }
        if (measurements.isEmpty()) {
            throw new MeasurementException("cannot be measured at any n: " + stoppedBecause);
        }
        save(provenance, store);
    }

    /** Returns roughly how long {@link #extend} will take, in seconds. */
    double forecastExtension() {
        return stoppedBecause != null
                ? 0
                : forecastSeconds(measurements.isEmpty() ? earlier : measurements, Plan.MAX_N);
    }

    /** Adds the largest n to what {@link #measure} stored, if that can be done in the time that is left. */
    void extend(Provenance provenance, ResultStore store, Progress progress) {
        double forecast = forecastExtension();
        if (forecast > 0 && !progress.hasTimeFor(forecast)) {
            stoppedBecause =
                    "one run would take about " + Units.time(1e9 * Forecast.runSeconds(measurements, Plan.MAX_N))
                            + ", and the time allowed for measuring was nearly spent";
        }
        String outcome = stoppedBecause == null ? attempt(Plan.MAX_N) : "left out: " + stoppedBecause;
        save(provenance, store);
        progress.optionalStep(forecast, line(Plan.MAX_N, outcome));
    }

    /** Measures at n unless something stands in the way, and says which happened. */
    private String attempt(long n) {
        double runSeconds = Forecast.runSeconds(measurements, n);
        stoppedBecause = plan.obstacle(description, n, runSeconds).orElse(null);
        if (stoppedBecause != null) {
            return "left out: " + stoppedBecause;
        }
        Measurement measurement = measureAt(n, runSeconds);
        measurements.add(measurement);
        return summary(measurement);
    }

    private void save(Provenance provenance, ResultStore store) {
        store.save(new SieveResult(name(), provenance, plan.quick(), measurements, stoppedBecause));
    }

    private Measurement measureAt(long n, double runSeconds) {
        Forks forks = new Forks(description, n);
        Census census = forks.census();
        checkAnswer(n, census.primes());
        Timing count = time(forks, CountSuite.class, "count", runSeconds);
        TableTimes table = hasTableAt(n)
                ? new TableTimes(
                        time(forks, TableSuite.class, "build", runSeconds), time(forks, TableSuite.class, "query", 0))
                : null;
        Long crossings = description.reportsSteps() ? census.crossings() : null;
        return new Measurement(
                n, census.primes(), count, census.allocatedBytes(), census.peakBytes(), crossings, table);
    }

    static void checkAnswer(long n, long primes) {
        long known = PRIME_COUNTS.get(n);
        if (primes != known) {
            throw new MeasurementException("counts " + primes + " primes up to " + n + ", and there are " + known);
        }
    }

    private Timing time(Forks forks, Class<?> suite, String method, double runSeconds) {
        return new Timing(IntStream.range(0, plan.forks(runSeconds))
                .mapToObj(fork -> forks.time(suite, method, plan.schedule(description, runSeconds), fork))
                .toList());
    }

    private boolean hasTableAt(long n) {
        return sieve instanceof FactoringSieve && n <= Plan.MAX_TABLE_N;
    }

    private double forecastSeconds(List<Measurement> known, long n) {
        double run = Forecast.runSeconds(known, n);
        if (plan.obstacle(description, n, run).isPresent()) {
            return 0;
        }
        double count = plan.schedule(description, run).forkSeconds(run);
        double buildAndQuery =
                hasTableAt(n) ? count + run + plan.schedule(description, 0).forkSeconds(0) : 0;
        double census = 1.5 * run + 0.2;
        return Heap.holding(description.bytesNeeded(n)).secondsToTouch()
                + census
                + plan.forks(run) * (count + buildAndQuery);
    }

    private String line(long n, String text) {
        return String.format(Locale.ROOT, "%-24s n = 1e%d  %s", name(), Math.round(Math.log10((double) n)), text);
    }

    /** Keeps to ASCII, which every terminal and log can show. */
    private static String summary(Measurement measurement) {
        return String.format(
                Locale.ROOT,
                "%7s +/- %2.0f%%  peak %s",
                Units.time(measurement.time().median()).replace('µ', 'u'),
                100 * measurement.time().relativeError(),
                Units.bytes((double) measurement.peakBytes()));
    }
}

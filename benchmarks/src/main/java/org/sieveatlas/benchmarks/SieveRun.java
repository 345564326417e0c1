package org.sieveatlas.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
        return forecastSecondsFrom(Plan.MIN_N);
    }

    @Override
    public void measure(Provenance provenance, ResultStore store, Progress progress) {
        List<Measurement> measurements = new ArrayList<>();
        String stoppedBecause = null;
        for (long n : plan.sizes()) {
            double runSeconds = Forecast.runSeconds(measurements, n);
            Optional<String> obstacle = plan.obstacle(description, n, runSeconds);
            if (obstacle.isPresent()) {
                stoppedBecause = obstacle.get();
                progress.step(forecastSecondsFrom(n), line(n, "left out: " + stoppedBecause));
                break;
            }
            Measurement measurement = measureAt(n, runSeconds);
            measurements.add(measurement);
            progress.step(forecastSecondsAt(n), line(n, summary(measurement)));
        }
        if (measurements.isEmpty()) {
            throw new MeasurementException("cannot be measured at any n: " + stoppedBecause);
        }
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
        return new Timing(Stream.generate(() -> forks.time(suite, method, plan.schedule(runSeconds)))
                .limit(Plan.FORKS)
                .toList());
    }

    private boolean hasTableAt(long n) {
        return sieve instanceof FactoringSieve && n <= Plan.MAX_TABLE_N;
    }

    private double forecastSecondsFrom(long first) {
        return plan.sizes().stream()
                .filter(n -> n >= first)
                .mapToDouble(this::forecastSecondsAt)
                .sum();
    }

    private double forecastSecondsAt(long n) {
        double run = Forecast.runSeconds(earlier, n);
        if (plan.obstacle(description, n, run).isPresent()) {
            return 0;
        }
        double count = plan.schedule(run).forkSeconds(run);
        double buildAndQuery = hasTableAt(n) ? count + run + plan.schedule(0).forkSeconds(0) : 0;
        double census = 1.5 * run + 0.2;
        return census + Plan.FORKS * (count + buildAndQuery);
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

package org.sieveatlas.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.benchmarks.Forks.Iterations;
import org.sieveatlas.benchmarks.suites.Census;
import org.sieveatlas.benchmarks.suites.Task;
import org.sieveatlas.benchmarks.suites.Task.Kind;
import org.sieveatlas.results.Measurement;
import org.sieveatlas.results.Measurement.TableTimes;
import org.sieveatlas.results.Provenance;
import org.sieveatlas.results.SieveResult;

/** Measures one sieve: first a census of its steps and memory at some sizes, and then its times at those sizes. */
final class SieveBenchmark {
    private static final long MAX_TABLE_N = 100_000_000;
    private static final long WARM_UP_N = 100_000;

    /** A run that takes longer than this is timed once in each fork, and compiling is a small part of it. */
    private static final double SINGLE_RUN_SECONDS = 0.2;

    /** A tuned sieve has more code to compile, and some of it runs only when n is large. */
    private static final double TUNED_SINGLE_RUN_SECONDS = 0.5;

    /** Roughly how many times as long a run takes when its steps are counted. */
    private static final double CENSUS_SLOWDOWN = 2;

    private final Sieve sieve;
    private final Description description;
    private final Plan plan;
    private final Forecast forecast;
    private final NavigableMap<Long, Census> awaitingTimes = new TreeMap<>();
    private final List<Measurement> measurements = new ArrayList<>();
    private String stoppedBecause;

    /** Earlier measurements serve only to forecast the length of the run. */
    SieveBenchmark(Sieve sieve, Plan plan, List<Measurement> earlier) {
        this.sieve = sieve;
        this.description = sieve.description();
        this.plan = plan;
        this.forecast = new Forecast(earlier);
    }

    String id() {
        return description.id();
    }

    Forecast forecast() {
        return forecast;
    }

    /** Returns those of the sizes that nothing stands in the way of. */
    List<Long> reachable(List<Long> sizes) {
        return sizes.stream().takeWhile(n -> obstacle(n).isEmpty()).toList();
    }

    private Optional<String> obstacle(long n) {
        return Optional.ofNullable(stoppedBecause).or(() -> plan.obstacle(description, n, forecast.runSeconds(n)));
    }

    /** Returns the heap of a JVM that runs these sizes. */
    long heap(List<Long> sizes) {
        return sizes.isEmpty() ? 0 : Forks.heapFor(description.bytesNeeded(Collections.max(sizes)));
    }

    /** Returns roughly how long {@link #takeCensus} will take. */
    double censusSeconds(List<Long> sizes) {
        List<Long> reachable = reachable(sizes);
        return reachable.isEmpty()
                ? 0
                : Forks.startSeconds(heap(reachable))
                        + CENSUS_SLOWDOWN
                                * reachable.stream()
                                        .mapToDouble(forecast::runSeconds)
                                        .sum();
    }

    /** Returns roughly how long {@link #time} will take. */
    double timingSeconds(List<Long> sizes) {
        double seconds = 0;
        List<Long> left = reachable(sizes);
        for (int fork = 1; !left.isEmpty(); fork++) {
            seconds += Forks.startSeconds(heap(left));
            for (Iterations each : schedule(left)) {
                double run = forecast.runSeconds(each.task().n());
                seconds += each.task().kind() == Kind.FACTOR ? run + each.seconds(0) : each.seconds(run);
            }
            left = needingMoreThan(fork, left);
        }
        return seconds;
    }

    /** Leaves out every size that is not measured yet. */
    void stop(String reason) {
        stoppedBecause = reason;
    }

    /** Counts steps and weighs the heap at each size, as far as the plan allows. Nothing here is timed for the record. */
    void takeCensus(List<Long> sizes) {
        // A forecast from afar may be too gloomy, so slow sizes are only ruled out one at a time, below.
        List<Long> possible = sizes.stream()
                .takeWhile(n -> plan.obstacle(description, n, 0).isEmpty())
                .toList();
        stoppedBecause = obstacle(sizes.get(0)).orElse(null);
        if (stoppedBecause != null) {
            return;
        }
        List<String> options = new ArrayList<>(Forks.jvmOptions(heap(possible)));
        options.addAll(Census.JVM_OPTIONS);
        List<String> arguments = Stream.concat(
                        Stream.of(id()), possible.stream().map(String::valueOf))
                .toList();
        try {
            Process process = new ProcessBuilder(Processes.java(options, Census.class, arguments))
                    .redirectErrorStream(true)
                    .start();
            try (BufferedReader output = process.inputReader(UTF_8)) {
                for (long n : sizes) {
                    stoppedBecause = obstacle(n).orElse(null);
                    if (stoppedBecause == null) {
                        awaitingTimes.put(n, nextCensus(output));
                        // Real times at smaller sizes, once there are some, are a better guide than a census.
                        if (measurements.isEmpty()) {
                            forecast.learn(n, awaitingTimes.get(n).nanos() / 1e9 / CENSUS_SLOWDOWN);
                        }
                    }
                }
            } finally {
                process.destroyForcibly().onExit().join();
            }
        } catch (IOException failure) {
            throw Forks.failed(failure.getMessage());
        }
    }

    private static Census nextCensus(BufferedReader output) throws IOException {
        StringBuilder other = new StringBuilder("its JVM ended early");
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            Optional<Census> census = Census.parse(line);
            if (census.isPresent()) {
                return census.get();
            }
            other.append('\n').append(line);
        }
        throw Forks.failed(other.toString());
    }

    /** Times the sizes of the last census. Each fork runs them all, in increasing order. */
    void time() {
        Forks forks = new Forks();
        List<Long> left = List.copyOf(awaitingTimes.keySet());
        for (int fork = 1; !left.isEmpty(); fork++) {
            forks.run(heap(left), schedule(left));
            if (fork >= plan.fewestForks()) {
                left.forEach(n ->
                        forecast.learn(n, forks.timing(task(Kind.COUNT, n)).median() / 1e9));
            }
            left = needingMoreThan(fork, left);
        }
        awaitingTimes.forEach((n, census) -> measurements.add(measurement(n, census, forks)));
        awaitingTimes.clear();
    }

    private List<Long> needingMoreThan(int forks, List<Long> sizes) {
        return sizes.stream()
                .filter(n -> plan.forks(forecast.runSeconds(n)) > forks)
                .toList();
    }

    /** The tables come last, so that what the compiler learns from them cannot shape the code that counts. */
    private List<Iterations> schedule(List<Long> sizes) {
        List<Iterations> schedule = new ArrayList<>();
        long warmUpN = Math.min(WARM_UP_N, Collections.max(sizes));
        schedule.add(new Iterations(
                task(Kind.COUNT, warmUpN), forecast.runSeconds(warmUpN) < SINGLE_RUN_SECONDS ? 7 : 0, 0));
        sizes.forEach(n -> schedule.add(iterations(task(Kind.COUNT, n))));
        for (long n : sizes) {
            if (hasTableAt(n)) {
                schedule.add(iterations(task(Kind.BUILD_TABLE, n)));
                schedule.add(new Iterations(task(Kind.FACTOR, n), 2, 3));
            }
        }
        return schedule;
    }

    private Iterations iterations(Task task) {
        return forecast.runSeconds(task.n()) < (description.tuned() ? TUNED_SINGLE_RUN_SECONDS : SINGLE_RUN_SECONDS)
                ? new Iterations(task, description.tuned() ? 8 : 1, 3)
                : new Iterations(task, description.tuned() ? 1 : 0, 1);
    }

    private Measurement measurement(long n, Census census, Forks forks) {
        Task count = task(Kind.COUNT, n);
        boolean counted = description.reportsSteps();
        return new Measurement(
                n,
                count.primes(),
                forks.timing(count),
                census.allocatedBytes(),
                census.peakBytes(),
                counted ? census.counts().crossings() : null,
                counted ? census.counts().steps() : null,
                hasTableAt(n)
                        ? new TableTimes(forks.timing(task(Kind.BUILD_TABLE, n)), forks.timing(task(Kind.FACTOR, n)))
                        : null);
    }

    private Task task(Kind kind, long n) {
        return new Task(kind, id(), n);
    }

    private boolean hasTableAt(long n) {
        return sieve instanceof FactoringSieve && n <= MAX_TABLE_N;
    }

    /** Returns all that has been measured. */
    SieveResult result(Provenance provenance) {
        if (measurements.isEmpty()) {
            throw new MeasurementException("cannot be measured at any n: " + stoppedBecause);
        }
        return new SieveResult(id(), provenance, plan.quick(), measurements, stoppedBecause);
    }
}

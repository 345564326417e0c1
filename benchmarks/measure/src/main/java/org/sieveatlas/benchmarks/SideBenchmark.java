package org.sieveatlas.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.sieveatlas.benchmarks.Forks.Iterations;
import org.sieveatlas.benchmarks.suites.ArrayWalk;
import org.sieveatlas.benchmarks.suites.BareSieve;
import org.sieveatlas.benchmarks.suites.CountingMethod;
import org.sieveatlas.benchmarks.suites.Task;
import org.sieveatlas.benchmarks.suites.Task.Kind;
import org.sieveatlas.results.Curves;
import org.sieveatlas.results.Curves.Curve;
import org.sieveatlas.results.Curves.Point;
import org.sieveatlas.results.ProbeCost;
import org.sieveatlas.results.ProbeCost.Pair;
import org.sieveatlas.results.Provenance;
import org.sieveatlas.results.ResultFileException;
import org.sieveatlas.results.ResultStore;
import org.sieveatlas.results.Units;

/** The measurements that are not of one sieve. */
enum SideBenchmark {
    IDLE_PROBE(ProbeCost.NAME, 30),
    CACHES("caches", 28),
    COUNTING("counting", 40);

    /** Small enough to stay in cache, where waiting for memory cannot hide an extra instruction. */
    private static final long PROBE_N = 100_000;

    /** Odd, so that a walk reaches every byte, and prime, like the strides of a sieve. */
    private static final List<Long> STRIDES = List.of(1L, 3L, 7L, 13L, 29L, 67L, 131L, 263L, 523L);

    final String id;

    /** Roughly how long it takes. */
    final double seconds;

    SideBenchmark(String id, double seconds) {
        this.id = id;
        this.seconds = seconds;
    }

    /** Throws {@link ResultFileException} if a file that this would replace cannot be read. */
    void checkReadable(ResultStore store) {
        switch (this) {
            case IDLE_PROBE -> store.probeCost();
            case CACHES ->
                List.of(Curves.ACCESS_BY_SIZE, Curves.ACCESS_BY_STRIDE).forEach(store::curves);
            case COUNTING -> store.curves(Curves.COUNTING);
        }
    }

    void measure(Plan plan, Provenance provenance, ResultStore store) {
        switch (this) {
            case IDLE_PROBE -> store.save(probeCost(plan, provenance));
            case CACHES -> accessCosts(plan, provenance).forEach(store::save);
            case COUNTING -> store.save(countingTimes(plan, provenance));
        }
    }

    /** The two versions alternate, so that both meet the same drift in the machine's speed. */
    private static ProbeCost probeCost(Plan plan, Provenance provenance) {
        List<Pair> pairs = new ArrayList<>();
        while (pairs.size() < (plan.quick() ? 6 : 20)) {
            pairs.add(new Pair(probeTime(Kind.COUNT), probeTime(Kind.COUNT_WITHOUT_PROBE), null));
        }
        return new ProbeCost(BareSieve.ORIGINAL, provenance, plan.quick(), PROBE_N, pairs);
    }

    private static double probeTime(Kind kind) {
        Task task = new Task(kind, BareSieve.ORIGINAL, PROBE_N);
        // Noise only ever adds time, so a fork is judged by its fastest iteration.
        return Collections.min(new Forks().run(Forks.heapFor(PROBE_N), List.of(new Iterations(task, 5, 4))));
    }

    private static List<Curves> accessCosts(Plan plan, Provenance provenance) {
        List<Long> sizes = LongStream.iterate(1 << 10, bytes -> bytes <= ArrayWalk.MAX_BYTES, bytes -> 2 * bytes)
                .boxed()
                .toList();
        Map<String, LongFunction<Task>> orders = new LinkedHashMap<>();
        orders.put("Every byte in turn", bytes -> new Task(Kind.ACCESS, "1", bytes));
        orders.put("Every 67th byte", bytes -> new Task(Kind.ACCESS, "67", bytes));
        orders.put("Random order", bytes -> new Task(Kind.ACCESS, ArrayWalk.RANDOM, bytes));
        orders.put("Random, each waiting for the last", bytes -> new Task(Kind.ACCESS, ArrayWalk.CHAINED, bytes));
        Map<String, LongFunction<Task>> arrays = new LinkedHashMap<>();
        for (long bytes : List.of((long) ArrayWalk.MAX_BYTES, 1L << 14)) {
            arrays.put(
                    "An array of " + Units.bytes((double) bytes),
                    stride -> new Task(Kind.ACCESS, Long.toString(stride), bytes));
        }
        // All orders take their turn at one size, so that each finds the caches filled by the one before.
        List<Iterations> schedule = Stream.concat(
                        sizes.stream().flatMap(bytes -> orders.values().stream().map(order -> order.apply(bytes))),
                        arrays.values().stream()
                                .flatMap(array -> STRIDES.stream().map(array::apply)))
                .distinct()
                .map(task -> new Iterations(task, task.n() == sizes.get(0) ? 3 : 1, 1))
                .toList();
        Forks forks = new Forks();
        for (int fork = 0; fork < plan.fewestForks(); fork++) {
            forks.run(Forks.heapFor(ArrayWalk.MAX_BYTES), schedule);
        }
        return List.of(
                new Curves(Curves.ACCESS_BY_SIZE, provenance, plan.quick(), curves(orders, sizes, forks)),
                new Curves(Curves.ACCESS_BY_STRIDE, provenance, plan.quick(), curves(arrays, STRIDES, forks)));
    }

    private static Curves countingTimes(Plan plan, Provenance provenance) {
        List<Curve> curves = new ArrayList<>();
        for (CountingMethod method : CountingMethod.values()) {
            List<Long> sizes = LongStream.iterate(1_000_000, x -> x <= method.maxX(), x -> 10 * x)
                    .boxed()
                    .toList();
            LongFunction<Task> task = x -> new Task(Kind.COUNT_BY_METHOD, method.name(), x);
            List<Iterations> schedule = sizes.stream()
                    .map(x ->
                            new Iterations(task.apply(x), x == method.maxX() ? 0 : 10 * x == method.maxX() ? 1 : 4, 1))
                    .toList();
            Forks forks = new Forks();
            for (int fork = 0; fork < plan.fewestForks(); fork++) {
                forks.run(Forks.heapFor(1 << 28), schedule);
            }
            curves.addAll(curves(Map.of(method.label(), task), sizes, forks));
        }
        return new Curves(Curves.COUNTING, provenance, plan.quick(), curves);
    }

    private static List<Curve> curves(Map<String, LongFunction<Task>> tasks, List<Long> xs, Forks forks) {
        List<Curve> curves = new ArrayList<>();
        tasks.forEach((label, task) -> curves.add(new Curve(
                label,
                xs.stream().map(x -> new Point(x, forks.timing(task.apply(x)))).toList())));
        return curves;
    }
}

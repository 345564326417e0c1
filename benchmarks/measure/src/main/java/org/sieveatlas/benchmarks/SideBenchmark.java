package org.sieveatlas.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sieveatlas.benchmarks.Fork.Iterations;
import org.sieveatlas.benchmarks.suites.ArrayWalk;
import org.sieveatlas.benchmarks.suites.BareSieve;
import org.sieveatlas.benchmarks.suites.CountingMethod;
import org.sieveatlas.benchmarks.suites.Task;
import org.sieveatlas.benchmarks.suites.Task.Kind;
import org.sieveatlas.benchmarks.suites.TotientMethod;
import org.sieveatlas.results.Curves;
import org.sieveatlas.results.Curves.Curve;
import org.sieveatlas.results.Curves.Point;
import org.sieveatlas.results.ProbeCost;
import org.sieveatlas.results.ProbeCost.Pair;
import org.sieveatlas.results.Provenance;
import org.sieveatlas.results.ResultFileException;
import org.sieveatlas.results.ResultStore;
import org.sieveatlas.results.Units;

/**
 * A measurement that is not of one sieve.
 *
 * @param turns its turns in each round. The forks of one turn run in a row.
 * @param charts the lines in each of its files of curves, by the file's name
 */
record SideBenchmark(String id, List<List<Fork>> turns, Map<String, List<Line>> charts) {
    /** The tasks of one line of a chart. */
    record Line(String label, List<Task> tasks) {}

    /** Small enough to stay in cache, where waiting for memory cannot hide an extra instruction. */
    private static final long PROBE_N = 100_000;

    private static final int PROBE_PAIRS_A_ROUND = 3;

    /** Odd, so that a walk reaches every byte, and prime, like the strides of a sieve. */
    private static final List<Long> STRIDES = List.of(1L, 3L, 7L, 13L, 29L, 67L, 131L, 263L, 523L);

    private static final long SMALLEST_ARRAY = 1 << 10;

    /** Above this n, compiling is a small part of finding the totients, and a run is not warmed up. */
    private static final long WARMED_TOTIENT_N = 1_000_000;

    static Map<String, SideBenchmark> byId(Plan plan) {
        return Stream.of(idleProbe(), caches(), counting(), totients(plan))
                .collect(Collectors.toMap(SideBenchmark::id, side -> side));
    }

    /** Throws {@link ResultFileException} if a file that this would replace cannot be read. */
    void checkReadable(ResultStore store) {
        if (id.equals(ProbeCost.NAME)) {
            store.probeCost();
        }
        charts.keySet().forEach(store::curves);
    }

    void store(boolean quick, TaskTimes times, Provenance provenance, ResultStore store) {
        if (id.equals(ProbeCost.NAME)) {
            store.save(new ProbeCost(BareSieve.ORIGINAL, provenance, quick, PROBE_N, pairs(times)));
        }
        charts.forEach((file, lines) -> store.save(new Curves(file, provenance, quick, curves(file, lines, times))));
    }

    private static List<Curve> curves(String file, List<Line> lines, TaskTimes times) {
        Function<Task, Point> point = task -> new Point(
                file.equals(Curves.ACCESS_BY_STRIDE) ? Long.parseLong(task.subject()) : task.n(),
                times.of(task).orElseThrow());
        return lines.stream()
                .map(line ->
                        new Curve(line.label, line.tasks.stream().map(point).toList()))
                .toList();
    }

    private static SideBenchmark idleProbe() {
        List<List<Fork>> turns = new ArrayList<>();
        for (int pair = 0; pair < PROBE_PAIRS_A_ROUND; pair++) {
            turns.add(List.of(probeFork(Kind.COUNT_WITH_PROBE, pair), probeFork(Kind.COUNT_WITHOUT_PROBE, pair)));
        }
        return new SideBenchmark(ProbeCost.NAME, turns, Map.of());
    }

    /** The subject only tells one pair of a round from the next. */
    private static Fork probeFork(Kind kind, int pair) {
        Task task = new Task(kind, "pair-" + pair, PROBE_N);
        return new Fork(Fork.heapFor(PROBE_N), List.of(new Iterations(task, 5, 4)));
    }

    /** Noise only ever adds time, so a fork is judged by its fastest iteration. */
    private List<Pair> pairs(TaskTimes times) {
        Function<Fork, List<List<Double>>> rounds =
                fork -> times.of(fork.schedule().get(0).task()).orElseThrow().forks();
        List<Pair> pairs = new ArrayList<>();
        for (List<Fork> turn : turns) {
            List<List<Double>> probed = rounds.apply(turn.get(0));
            List<List<Double>> bare = rounds.apply(turn.get(1));
            for (int round = 0; round < probed.size(); round++) {
                pairs.add(new Pair(Collections.min(probed.get(round)), Collections.min(bare.get(round)), null));
            }
        }
        return pairs;
    }

    /** All orders take their turn at one size, so that each finds the caches filled by the one before. */
    private static SideBenchmark caches() {
        List<Line> bySize = List.of(
                atEachSize("Every byte in turn", "1"),
                atEachSize("Every 67th byte", "67"),
                atEachSize("Random order", ArrayWalk.RANDOM),
                atEachSize("Random, each waiting for the last", ArrayWalk.CHAINED));
        List<Line> byStride = List.of(atEachStride(ArrayWalk.MAX_BYTES), atEachStride(1 << 14));
        List<Iterations> schedule = Stream.concat(
                        bySize.stream().flatMap(line -> line.tasks.stream()).sorted(Comparator.comparingLong(Task::n)),
                        byStride.stream().flatMap(line -> line.tasks.stream()))
                .distinct()
                .map(task -> new Iterations(task, task.n() == SMALLEST_ARRAY ? 3 : 1, 1))
                .toList();
        return new SideBenchmark(
                "caches",
                List.of(List.of(new Fork(Fork.heapFor(ArrayWalk.MAX_BYTES), schedule))),
                Map.of(Curves.ACCESS_BY_SIZE, bySize, Curves.ACCESS_BY_STRIDE, byStride));
    }

    private static Line atEachSize(String label, String order) {
        Stream<Long> sizes = Stream.iterate(SMALLEST_ARRAY, bytes -> bytes <= ArrayWalk.MAX_BYTES, bytes -> 2 * bytes);
        return new Line(
                label, sizes.map(bytes -> new Task(Kind.ACCESS, order, bytes)).toList());
    }

    private static Line atEachStride(int bytes) {
        Stream<Task> tasks = STRIDES.stream().map(stride -> new Task(Kind.ACCESS, stride.toString(), bytes));
        return new Line("An array of " + Units.bytes(bytes), tasks.toList());
    }

    /** Each method's largest count takes about a second. */
    private static SideBenchmark counting() {
        List<List<Fork>> turns = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (CountingMethod method : CountingMethod.values()) {
            List<Iterations> schedule = new ArrayList<>();
            for (long x = 1_000_000; x <= method.maxX(); x *= 10) {
                int warmUps = x == method.maxX() ? 0 : 10 * x == method.maxX() ? 1 : 4;
                schedule.add(new Iterations(new Task(Kind.COUNT_BY_METHOD, method.name(), x), warmUps, 1));
            }
            turns.add(List.of(new Fork(Fork.heapFor(1 << 28), schedule)));
            lines.add(new Line(
                    method.label(), schedule.stream().map(Iterations::task).toList()));
        }
        return new SideBenchmark("counting", turns, Map.of(Curves.COUNTING, lines));
    }

    static SideBenchmark totients(Plan plan) {
        List<List<Fork>> turns = new ArrayList<>();
        List<Line> lines = new ArrayList<>();
        for (TotientMethod method : TotientMethod.values()) {
            // A line needs a point, so the smallest n is timed whatever heap is allowed.
            List<Task> tasks = plan.sizes().stream()
                    .filter(n -> n <= TotientMethod.MAX_N)
                    .filter(n -> n == Plan.MIN_N || Fork.heapFor(method.bytes(n)) <= plan.maxHeap())
                    .map(n -> new Task(Kind.TOTIENTS, method.name(), n))
                    .toList();
            List<Iterations> schedule = new ArrayList<>(List.of(new Iterations(tasks.get(0), 6, 0)));
            tasks.forEach(task -> schedule.add(new Iterations(task, task.n() <= WARMED_TOTIENT_N ? 1 : 0, 1)));
            long heap = Fork.heapFor(method.bytes(tasks.get(tasks.size() - 1).n()));
            turns.add(List.of(new Fork(heap, schedule)));
            lines.add(new Line(method.label(), tasks));
        }
        return new SideBenchmark("totients", turns, Map.of(Curves.TOTIENTS, lines));
    }
}

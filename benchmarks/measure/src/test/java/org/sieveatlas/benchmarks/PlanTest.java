package org.sieveatlas.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Description;
import org.sieveatlas.results.Measurement;
import org.sieveatlas.results.Timing;

class PlanTest {
    private static final Plan PLAN = new Plan(12, Plan.MAX_N, 1L << 30, 20);
    private static final Description SIEVE = Description.of("example")
            .title("Example")
            .family("examples")
            .summary("An example")
            .credit("Nobody")
            .time("O(n)")
            .space("8n bytes")
            .maxLimit(500_000_000, "it is an example")
            .bytes(n -> 8 * n)
            .build();

    @Test
    void leavesTheLargestSizeToASecondStage() {
        assertEquals(List.of(10_000L, 100_000L, 1_000_000L, 10_000_000L, 100_000_000L), Stage.FIRST.sizes(PLAN));
    }

    @Test
    void saysWhyASizeIsLeftOut() {
        assertEquals(Optional.empty(), PLAN.obstacle(SIEVE, 10_000_000, 20));
        assertEquals(Optional.of("its limit is 500,000,000"), PLAN.obstacle(SIEVE, 1_000_000_000, 1));
        assertEquals(
                Optional.of("it needs a heap of 1.1 GiB, and 1.0 GiB was allowed"),
                PLAN.obstacle(SIEVE, 100_000_000, 1));
        assertEquals(
                Optional.of("one run would take about 21 s, and 20 s was allowed"),
                PLAN.obstacle(SIEVE, 10_000_000, 21));
    }

    @Test
    void forecastsAtLeastInProportionAndFollowsASteeperCurve() {
        assertEquals(1, new Forecast(List.of(at(100_000, 0.01), at(10_000_000, 0.1))).runSeconds(100_000_000), 1e-9);
        assertEquals(100, new Forecast(List.of(at(10_000, 1e-4), at(1_000_000, 1))).runSeconds(10_000_000), 1e-9);
    }

    @Test
    void scalesTheStoredCurveToThisMachine() {
        Forecast forecast = new Forecast(List.of(at(100_000_000, 1), at(1_000_000_000, 17)));
        forecast.learn(100_000_000, 2);
        assertEquals(34, forecast.runSeconds(1_000_000_000), 1e-9);
    }

    @Test
    void spendsABudgetOnTheClassicSieveAndThenTheQuickest() {
        Plan plan = new Plan(12, Plan.MAX_N, 1L << 32, 120);
        SieveBenchmark slow = benchmark("eratosthenes-rolling", plan, 60);
        SieveBenchmark quick = benchmark("eratosthenes-segmented", plan, 5);
        SieveBenchmark classic = benchmark("eratosthenes-classic", plan, 10);
        Schedule schedule = new Schedule(plan, 2, 0, List.of(slow, quick, classic), true, List.of());
        assertEquals(List.of(classic, quick, slow), schedule.largest(1000));
        assertEquals(List.of(classic, quick), schedule.largest(120));
        assertEquals(List.of(slow), schedule.outOfTime(schedule.largest(120)));
        assertEquals(List.of(), schedule.largest(1));
    }

    private static SieveBenchmark benchmark(String id, Plan plan, double secondsAtLargest) {
        return new SieveBenchmark(Catalog.load().get(id), plan, List.of(at(Plan.MAX_N, secondsAtLargest)));
    }

    private static Measurement at(long n, double seconds) {
        List<Double> fork = List.of(seconds * 1e9);
        return new Measurement(0, n, 1, new Timing(List.of(fork, fork), true), null, 1, 1, null, null, null);
    }

    @Test
    void theTotientsKeepToTheLargestNAndTheHeap() {
        assertEquals(100_000_000, largestTotientTask(new Plan(12, Plan.MAX_N, 4L << 30, 30)));
        assertEquals(100_000, largestTotientTask(new Plan(12, 100_000, 4L << 30, 30)));
        long heap = 1L << 30;
        List<List<Fork>> turns = SideBenchmark.TOTIENTS.turns(new Plan(12, Plan.MAX_N, heap, 30));
        assertTrue(turns.stream().flatMap(List::stream).allMatch(fork -> fork.heap() <= heap));
    }

    private static long largestTotientTask(Plan plan) {
        return SideBenchmark.TOTIENTS.turns(plan).stream()
                .flatMap(List::stream)
                .flatMap(fork -> fork.schedule().stream())
                .mapToLong(iterations -> iterations.task().n())
                .max()
                .orElseThrow();
    }
}

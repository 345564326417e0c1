package org.sieveatlas.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Description;
import org.sieveatlas.benchmarks.results.Measurement;
import org.sieveatlas.benchmarks.results.Timing;

class PlanTest {
    private static final Plan PLAN = new Plan(false, 1_000_000, 1L << 30, 20);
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
    void stepsByTens() {
        assertEquals(List.of(10_000L, 100_000L, 1_000_000L), PLAN.sizes());
    }

    @Test
    void timesOnlyLongRunsSingly() {
        assertFalse(PLAN.schedule(SIEVE, 0.01).singleShot());
        assertTrue(PLAN.schedule(SIEVE, 1).singleShot());
    }

    @Test
    void sparesLongRunsTheExtraForks() {
        assertEquals(4, PLAN.forks(1));
        assertEquals(2, PLAN.forks(3));
    }

    @Test
    void saysWhyASizeIsLeftOut() {
        assertEquals(Optional.empty(), PLAN.obstacle(SIEVE, 10_000_000, 20));
        assertEquals(Optional.of("its limit is 500,000,000"), PLAN.obstacle(SIEVE, 1_000_000_000, 1));
        assertEquals(
                Optional.of("it needs a heap of 1.3 GiB, and 1.0 GiB was allowed"),
                PLAN.obstacle(SIEVE, 100_000_000, 1));
        assertEquals(
                Optional.of("one run would take about 21 s, and 20 s was allowed"),
                PLAN.obstacle(SIEVE, 10_000_000, 21));
    }

    @Test
    void forecastsAtLeastInProportion() {
        assertEquals(1, Forecast.runSeconds(List.of(at(1_000_000, 20), at(10_000_000, 10)), 100_000_000), 1e-9);
        assertEquals(8, Forecast.runSeconds(List.of(at(1_000_000, 10), at(10_000_000, 40)), 100_000_000), 1e-9);
    }

    @Test
    void stretchesTheTimeLeftOnASlowMachine() {
        StringWriter out = new StringWriter();
        AtomicLong clock = new AtomicLong();
        Progress progress = new Progress(new PrintWriter(out), clock::get, 60);
        progress.expect(400, 0);
        clock.set(280_000_000_000L);
        progress.step(80, "a step");
        assertEquals("[ 4:40 gone, 10:40 left] a step", out.toString().strip());
    }

    @Test
    void keepsOptionalWorkWithinTheBudget() {
        AtomicLong clock = new AtomicLong();
        Progress progress = new Progress(new PrintWriter(new StringWriter()), clock::get, 600);
        progress.expect(100, 5000);
        assertEquals(600, progress.secondsLeft());
        clock.set(500_000_000_000L);
        assertTrue(progress.hasTimeFor(70));
        assertFalse(progress.hasTimeFor(90));
    }

    @Test
    void leavesTheLargestSizeToASecondPass() {
        Plan full = new Plan(false, 1_000_000_000, 1L << 30, 20);
        assertEquals(100_000_000, Collections.max(full.sizes()));
        assertTrue(full.hasSecondPass());
        assertFalse(PLAN.hasSecondPass());
    }

    @Test
    void refusesAWrongAnswer() {
        Exception wrong = assertThrows(MeasurementException.class, () -> SieveRun.checkAnswer(10_000, 1230));
        assertEquals("counts 1230 primes up to 10000, and there are 1229", wrong.getMessage());
    }

    private static Measurement at(long n, double nanosPerNumber) {
        List<Double> fork = List.of(n * nanosPerNumber);
        return new Measurement(n, 1, new Timing(List.of(fork, fork)), 1, 1, null, null);
    }
}

package org.sieveatlas.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.benchmarks.Fork.Iterations;
import org.sieveatlas.benchmarks.suites.Task;
import org.sieveatlas.benchmarks.suites.Task.Kind;
import org.sieveatlas.results.Estimate;

class TimingRoundsTest {
    private static final Estimate NARROW = new Estimate(1, Math.log(1.049));
    private static final Estimate WIDE = new Estimate(1, Math.log(1.051));

    @ParameterizedTest
    @CsvSource({"12, 0.1, 12, 18", "12, 1.5, 12, 16", "12, 3, 8, 8", "12, 30, 6, 6", "11, 0.1, 11, 11", "2, 30, 2, 2"})
    void aWideBarGetsMoreRoundsAndASlowTaskFewer(int asked, double seconds, long ifNarrow, long ifWide) {
        assertEquals(ifNarrow, count(TimingRounds.of(asked), seconds, NARROW));
        assertEquals(ifWide, count(TimingRounds.of(asked), seconds, WIDE));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 3", "8, 3", "9, 2", "20, 2"})
    void theLargestSizeHasFewRounds(double seconds, long expected) {
        assertEquals(expected, count(TimingRounds.atLargest(12), seconds, WIDE));
    }

    private static long count(TimingRounds rounds, double seconds, Estimate time) {
        return IntStream.rangeClosed(1, 100)
                .filter(round -> rounds.includes(round, seconds, () -> time))
                .count();
    }

    @Test
    void aFurtherRoundKeepsOnlyTheWideTasksAndTheirWarmUp() {
        Iterations warmUp = new Iterations(new Task(Kind.COUNT, "a", 10), 7, 0, 0);
        Iterations narrow = new Iterations(new Task(Kind.COUNT, "a", 100), 1, 3, 0);
        Iterations wide = new Iterations(new Task(Kind.COUNT, "a", 1000), 1, 3, 0);
        List<Turn> turns = List.of(
                turn("a", warmUp, narrow, wide), turn("b", warmUp, narrow), turn(SideBenchmark.IDLE_PROBE.id, wide));
        assertEquals(turns, Turn.due(turns, TimingRounds.of(12), 12, task -> NARROW));
        assertEquals(
                List.of(turn("a", warmUp, wide)),
                Turn.due(turns, TimingRounds.of(12), 13, task -> task.equals(wide.task()) ? WIDE : NARROW));
    }

    private static Turn turn(String owner, Iterations... schedule) {
        return new Turn(owner, List.of(new Fork(1, List.of(schedule))));
    }
}

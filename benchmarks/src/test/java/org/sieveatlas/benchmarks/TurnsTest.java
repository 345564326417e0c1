package org.sieveatlas.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sieveatlas.benchmarks.suites.TurnTaker.Version;

class TurnsTest {
    @Test
    void findsAFourPerCentCostOnAMachineWhoseSpeedHalves() {
        Random random = new Random(1978);
        AtomicInteger turns = new AtomicInteger();
        DoubleSupplier slowness =
                () -> (1.5 + 0.5 * Math.sin(turns.getAndIncrement() / 40.0)) * (random.nextInt(10) == 0 ? 5 : 1);
        List<DoubleSupplier> contestants = Stream.of(100, 104, 100, 130)
                .<DoubleSupplier>map(work -> () -> work * slowness.getAsDouble())
                .toList();

        List<Double> times = Turns.usualTimes(contestants, 200, random);

        assertEquals(1.04, times.get(1) / times.get(0), 0.005);
        assertEquals(1.00, times.get(2) / times.get(0), 0.005);
        assertEquals(1.30, times.get(3) / times.get(0), 0.005);
    }

    @ParameterizedTest
    @EnumSource
    void aRealForkAnswersEveryTurnAmongItsOwnChatter(Version version) {
        try (WaitingFork fork = new WaitingFork(version, 10_000, List.of("-showversion"))) {
            assertTrue(fork.takeTurn() > 0);
            assertTrue(fork.takeTurn() > 0);
        }
    }

    @Test
    void aForkThatDiesSaysWhy() {
        try (WaitingFork fork = new WaitingFork(Version.BARE, -5, List.of())) {
            String message =
                    assertThrows(MeasurementException.class, fork::takeTurn).getMessage();
            assertTrue(message.contains("-5"), message);
        }
    }
}

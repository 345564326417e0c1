package org.sieveatlas.eratosthenes.library.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.eratosthenes.Workers;

/** Threads, progress and interruption. */
@Timeout(60)
class CounterThreadsTest {
    @AfterEach
    void noThreadOutlivesACall() {
        Thread.interrupted();
        assertEquals(List.of(), Workers.alive());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, Integer.MAX_VALUE})
    void anyNumberOfThreadsGivesTheSameCount(int threads) {
        assertEquals(37_607_912_018L, new TunedCounter(threads, Long.MAX_VALUE).count(1_000_000_000_000L, f -> {}));
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "24, 1", "25, 1", "1000000000000, 10"})
    void progressRisesToOneOnTheCallingThread(long x, int leastReports) {
        Thread caller = Thread.currentThread();
        List<Double> fractions = new ArrayList<>();
        new TunedCounter(3, Long.MAX_VALUE).count(x, fraction -> {
            assertSame(caller, Thread.currentThread());
            fractions.add(fraction);
        });
        assertEquals(fractions.stream().sorted().distinct().toList(), fractions);
        assertTrue(fractions.size() >= leastReports && fractions.get(0) > 0, fractions::toString);
        assertEquals(1.0, fractions.get(fractions.size() - 1));
    }

    @Test
    void anInterruptedThreadStartsNothing() {
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> TunedCounter.count(10));
        assertTrue(Thread.currentThread().isInterrupted());
    }

    @Test
    void anotherThreadCanStopTheMakingOfTables() {
        CompletableFuture.delayedExecutor(20, TimeUnit.MILLISECONDS).execute(Thread.currentThread()::interrupt);
        assertThrows(CancellationException.class, () -> TunedCounter.count(Long.MAX_VALUE));
        assertTrue(Thread.currentThread().isInterrupted());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void anInterruptionStopsTheSweep(int threads) {
        TunedCounter counter = new TunedCounter(threads, 24 << 20);
        assertThrows(
                CancellationException.class,
                () -> counter.count(Long.MAX_VALUE, f -> Thread.currentThread().interrupt()));
        assertTrue(Thread.currentThread().isInterrupted());
    }
}

package org.sieveatlas.eratosthenes.tuned;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.api.Probe;
import org.sieveatlas.eratosthenes.TunedEratosthenes;
import org.sieveatlas.eratosthenes.Workers;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;
import org.sieveatlas.eratosthenes.tuned.threads.WorkerPool;
import org.sieveatlas.testkit.Oracle;

/** Threads, progress and interruption. A run to {@code FOR_EVER} ends only if it is stopped. */
@Timeout(60)
class TunedThreadsTest {
    private static final long FOR_EVER = Long.MAX_VALUE;

    @AfterEach
    void noThreadOutlivesACall() {
        Thread.interrupted();
        assertEquals(List.of(), Workers.alive());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 8, Integer.MAX_VALUE})
    void anyNumberOfThreadsGivesTheSameAnswers(int threads) {
        assertEquals(5_761_455, new TunedEratosthenes().withThreads(threads).count(100_000_000));
        RetunedSieve tiny = new RetunedSieve(threads, TunedBordersTest.TINY);
        assertArrayEquals(Oracle.primes(0, 200_000), tiny.primes(200_000));
        TunedEratosthenesTest.assertWindow(tiny, 1_000_000_000, 1_000_050_000);
        TunedEratosthenesTest.assertWindow(tiny, Long.MAX_VALUE - 10_000, Long.MAX_VALUE);
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "0, 1024", "1024, 1025", "7, 3000000", "9223372036854770000, 9223372036854775807"})
    void segmentsCoverTheWindowInOrderOnTheCallingThread(long start, long stop) {
        for (int threads : new int[] {1, 3}) {
            RetunedSieve sieve = new RetunedSieve(threads, TunedBordersTest.TINY);
            Coverage counted = new Coverage(start);
            sieve.count(start, stop, counted);
            assertEquals(stop, counted.reached);
            Coverage listed = new Coverage(start);
            sieve.forEachPrime(start, stop, p -> assertSame(listed.caller, Thread.currentThread()), listed);
            assertEquals(stop, listed.reached);
        }
    }

    private static final class Coverage implements Probe {
        final Thread caller = Thread.currentThread();
        long reached;

        Coverage(long start) {
            reached = start - 1;
        }

        @Override
        public void segment(long start, long stop) {
            assertSame(caller, Thread.currentThread());
            assertEquals(reached + 1, start);
            assertTrue(start <= stop);
            reached = stop;
        }
    }

    @Test
    void aFailingConsumerEndsTheThreads() {
        RuntimeException failure = new IllegalStateException("enough");
        TunedEratosthenes sieve = new TunedEratosthenes().withThreads(4);
        assertSame(
                failure,
                assertThrows(
                        RuntimeException.class,
                        () -> sieve.forEachPrime(2000, FOR_EVER, p -> {
                            assertFalse(Workers.alive().isEmpty());
                            throw failure;
                        })));
    }

    @Test
    void aFailingWorkerIsReportedToTheCaller() {
        OutOfMemoryError failure = new OutOfMemoryError("planted");
        try (WorkerPool<Workspace> pool =
                new WorkerPool<>(2, () -> new Workspace(Tuning.DEFAULT, Interruption.OWN_THREAD))) {
            pool.submit(new WorkerPool.Task<>() {
                @Override
                public void work(Workspace workspace) {
                    throw failure;
                }

                @Override
                public void deliver(Workspace workspace) {
                    throw new AssertionError("failed work was delivered");
                }
            });
            assertSame(failure, assertThrows(OutOfMemoryError.class, pool::finish));
        }
    }

    @Test
    void anInterruptedThreadStartsNothing() {
        Thread.currentThread().interrupt();
        assertThrows(CancellationException.class, () -> new TunedEratosthenes().count(100));
        assertTrue(Thread.currentThread().isInterrupted());
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "1, 1000003", "3, 1000003"})
    void noPrimeFollowsAnInterruption(int threads, long prime) {
        AtomicLong last = new AtomicLong();
        TunedEratosthenes sieve = new TunedEratosthenes().withThreads(threads);
        assertThrows(
                CancellationException.class,
                () -> sieve.forEachPrime(FOR_EVER, p -> {
                    last.set(p);
                    if (p == prime) {
                        Thread.currentThread().interrupt();
                    }
                }));
        assertEquals(prime, last.get());
        assertTrue(Thread.currentThread().isInterrupted());
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "3, 0", "1, 1000000000000000000", "2, 1000000000000000000"})
    void anotherThreadCanStopACount(int threads, long start) {
        CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS).execute(Thread.currentThread()::interrupt);
        TunedEratosthenes sieve = new TunedEratosthenes().withThreads(threads);
        assertThrows(CancellationException.class, () -> sieve.count(start, FOR_EVER));
        assertTrue(Thread.currentThread().isInterrupted());
    }
}

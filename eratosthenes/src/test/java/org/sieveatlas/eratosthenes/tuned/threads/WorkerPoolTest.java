package org.sieveatlas.eratosthenes.tuned.threads;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WorkerPoolTest {
    static Stream<Throwable> failures() {
        return Stream.of(new OutOfMemoryError("planted"), new ArithmeticException("planted"));
    }

    /** When the heap is full, the JVM may throw one and the same error in every thread. */
    @ParameterizedTest
    @MethodSource("failures")
    void whatEveryWorkerThrowsReachesTheCallerOnceAsItself(Throwable failure) {
        WorkerPool.Task<String> failing = new WorkerPool.Task<>() {
            @Override
            public void work(String workspace) {
                if (failure instanceof Error error) {
                    throw error;
                }
                throw (RuntimeException) failure;
            }

            @Override
            public void deliver(String workspace) {
                throw new AssertionError("failed work was delivered");
            }
        };
        for (int threads = 1; threads <= 4; threads++) {
            WorkerPool<String> pool = new WorkerPool<>(threads, () -> "");
            Throwable caught = assertThrows(Throwable.class, () -> {
                try (pool) {
                    IntStream.range(0, 9).forEach(i -> pool.submit(failing));
                }
            });
            assertSame(failure, caught);
            assertEquals(0, caught.getSuppressed().length);
        }
    }
}

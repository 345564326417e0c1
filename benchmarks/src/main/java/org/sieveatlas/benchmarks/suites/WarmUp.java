package org.sieveatlas.benchmarks.suites;

import java.time.Duration;
import java.util.function.LongConsumer;
import org.openjdk.jmh.infra.BenchmarkParams;

/** Gets a task compiled by running it on small inputs, where a single large run would cost seconds. */
final class WarmUp {
    private static final long SMALL_N = 300_000;
    private static final Duration LENGTH = Duration.ofMillis(300);

    private WarmUp() {}

    /** Does nothing if JMH has warm-up iterations of its own to run. */
    static void before(BenchmarkParams benchmark, LongConsumer task) {
        long end = System.nanoTime() + LENGTH.toNanos();
        while (benchmark.getWarmup().getCount() == 0 && System.nanoTime() < end) {
            task.accept(SMALL_N);
        }
    }
}

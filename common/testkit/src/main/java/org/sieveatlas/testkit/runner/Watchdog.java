package org.sieveatlas.testkit.runner;

import com.google.common.util.concurrent.Uninterruptibles;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Optional;
import java.util.function.LongConsumer;

/**
 * Runs a check on a thread of its own, so that a sieve which never returns can be reported. A run is charged its
 * thread's processor time, which load does not increase, but at least a third of the time that passes, so that a
 * deadlock is reported too.
 */
public final class Watchdog {
    /** The deadline of a run to a small n. A correct one takes milliseconds. */
    public static final Duration SHORT = Duration.ofSeconds(6);

    private static final Duration TICK = Duration.ofMillis(30);
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private volatile long n;
    private volatile Throwable thrown;
    private volatile boolean abandoned;

    private Watchdog(long first) {
        n = first;
    }

    /** Runs the check at each n from first to last, until one throws or passes the deadline. */
    public static Optional<Fault> firstFault(long first, long last, LongConsumer check, Duration deadline) {
        Watchdog watchdog = new Watchdog(first);
        Thread worker = new Thread(() -> watchdog.work(last, check), "sieve under test");
        worker.setDaemon(true);
        worker.start();
        return watchdog.await(worker, deadline);
    }

    private void work(long last, LongConsumer check) {
        try {
            for (; n <= last && !abandoned; n++) {
                check.accept(n);
            }
        } catch (Throwable fault) {
            thrown = fault;
        }
    }

    private Optional<Fault> await(Thread worker, Duration deadline) {
        long watched = n;
        long busyBefore = 0;
        long charged = 0;
        while (charged <= deadline.toNanos()) {
            Uninterruptibles.joinUninterruptibly(worker, TICK);
            if (!worker.isAlive()) {
                return Optional.ofNullable(thrown).map(cause -> new Fault(n, cause));
            }
            long busy = THREADS.getThreadCpuTime(worker.getId());
            // Ticks are counted and not timed, so a pause of the whole JVM costs the sieve nothing.
            long current = n;
            charged = current == watched ? charged + Math.max(busy - busyBefore, TICK.toNanos() / 3) : 0;
            watched = current;
            busyBefore = busy;
        }
        Fault endless = new Fault(watched, new Fault.NeverEnds(worker));
        abandon(worker);
        return Optional.of(endless);
    }

    private void abandon(Thread worker) {
        abandoned = true;
        worker.interrupt();
        try {
            Thread.class.getMethod("stop").invoke(worker);
        } catch (ReflectiveOperationException unsupported) {
            // From JDK 20 a loop cannot be stopped. Its thread is a daemon, and ends with the JVM.
        }
    }
}

package labs;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import java.util.function.IntFunction;

/** Measures a thread's processor time, which stands still at a breakpoint and while other programs run. */
final class Timing {
    private static final int SMALL = 1000;
    private static final int FACTOR = 32;
    private static final int TRIALS = 3;

    /** Linear work takes about 32 times as long at the larger size, and quadratic work about 1,000 times. */
    private static final int MOST_GROWTH = 6 * FACTOR;

    /** Some systems count processor time in steps of 16 ms. */
    private static final long LONG_ENOUGH_NANOS = 50_000_000;

    /** Whether all the checks have passed, so that a long run no longer counts against the student. */
    static volatile boolean forInterest;

    static volatile String advice = "";

    private Timing() {}

    /** The time of a fixed job on this machine, measured when it is first wanted. */
    static final class Yardstick {
        static final long NANOS = nanosPerRun(() -> Check.primesUpTo(200_000));

        private Yardstick() {}
    }

    @SuppressWarnings("deprecation") // JDK 17 has no threadId().
    static long processorNanos(Thread thread) {
        return ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId());
    }

    /**
     * Checks that the time of a job grows about as fast as its size n. The job is compared only with itself, so the
     * machine's speed cancels out. Any one time may be several times too long, so each size counts its least.
     */
    static void growsLinearly(String name, IntFunction<Runnable> job, String adviceIfSlow) {
        advice = adviceIfSlow;
        Check.recording = false;
        Runnable small = job.apply(SMALL);
        Runnable large = job.apply(FACTOR * SMALL);
        long smallNanos = Long.MAX_VALUE;
        long largeNanos = Long.MAX_VALUE;
        for (int trial = 0; trial < TRIALS; trial++) {
            Check.begin(String.format(Locale.ROOT, name, SMALL));
            smallNanos = Math.min(smallNanos, nanosPerRun(small));
            Check.begin(String.format(Locale.ROOT, name, FACTOR * SMALL));
            largeNanos = Math.min(largeNanos, nanosPerRun(large));
        }
        Check.recording = true;
        double growth = (double) largeNanos / smallNanos;
        if (growth > MOST_GROWTH) {
            throw Check.wrong(String.format(
                    Locale.ROOT,
                    "your code takes %.0f times as long as for n = %d, though n is only %d times as large."
                            + " Its work grows like n^%.1f, and should grow about like n. %s",
                    growth,
                    SMALL,
                    FACTOR,
                    Math.log(growth) / Math.log(FACTOR),
                    advice));
        }
    }

    /** Prints the least of three times for a job. Call it only after every check. */
    static void show(String name, Runnable job) {
        forInterest = true;
        Check.recording = false;
        if (Runner.printingWasHidden) {
            Runner.SCREEN.println("Time for " + name + ": not measured, because your code prints.");
            return;
        }
        long least = Long.MAX_VALUE;
        for (int trial = 0; trial < TRIALS; trial++) {
            Check.begin(name);
            least = Math.min(least, nanosPerRun(job));
        }
        Runner.SCREEN.printf(Locale.ROOT, "Time for %s: %.2f ms%n", name, least / 1e6);
    }

    private static long nanosPerRun(Runnable job) {
        for (int runs = 1; ; runs *= 2) {
            long began = processorNanos(Thread.currentThread());
            for (int run = 0; run < runs; run++) {
                job.run();
            }
            long nanos = processorNanos(Thread.currentThread()) - began;
            if (nanos >= LONG_ENOUGH_NANOS) {
                return nanos / runs;
            }
        }
    }
}

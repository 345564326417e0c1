package org.sieveatlas.cli.commands;

import java.util.Optional;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.catalog.StepCounter;
import org.sieveatlas.cli.arguments.Window;
import org.sieveatlas.cli.output.Text;
import org.sieveatlas.cli.plan.Heap;
import org.sieveatlas.cli.plan.SieveTask;

/** One sieve in a comparison, and what has been found out about it. */
final class ComparedSieve {
    /** How the sieve fared. */
    enum Status {
        AGREES("agrees"),
        DISAGREES("disagrees"),
        FAILED("failed"),
        LEFT_OUT("left out");

        final String text;

        Status(String text) {
            this.text = text;
        }
    }

    /** Stands for a sequence of primes: the digest depends on each of them and on their order. */
    record Answer(long count, long digest) {}

    private static final long WARM_UP_STOP = 100_000;
    private static final long LONG_RUN_NANOS = 300_000_000;
    private static final int FEWEST_RUNS = 3;

    final SieveTask task;
    Status status = Status.AGREES;

    /** Why the status is not {@code AGREES}. */
    String reason = "";

    long bytes;
    long nanos;
    Answer answer;
    Optional<StepCounter.Counts> counts = Optional.empty();

    ComparedSieve(Sieve sieve, long stop) {
        task = new SieveTask(sieve, new Window(0, stop));
    }

    /** Leaves the sieve out if the stop is past its limit or the heap. */
    void leaveOutIfTooLarge(Heap heap) {
        if (!task.isWithinLimit()) {
            withdraw(
                    Status.LEFT_OUT,
                    "its limit is " + Text.grouped(task.sieve().description().maxLimit()));
            return;
        }
        bytes = task.bytesNeeded();
        // Over many runs, G1 leaves live regions scattered through the heap, and large arrays must fit between them.
        long needed = 2 * Math.min(bytes, Long.MAX_VALUE / 2);
        if (!heap.fits(needed)) {
            withdraw(Status.LEFT_OUT, "it needs " + Text.bytes(needed) + "; give Java " + heap.optionFor(needed));
        }
    }

    /** Gives the JIT compiler the same time with every sieve. */
    void warmUp(long budget) {
        // A tuned sieve is so quick that a small run would not reach its main loops.
        long stop = task.sieve().description().tuned() ? 100 * WARM_UP_STOP : WARM_UP_STOP;
        bestTime(Math.min(task.window().stop(), stop), budget);
    }

    /** Keeps the best of several counts. It must come before {@link #inspect}, whose probe would slow the code. */
    void time(long budget) {
        long stop = task.window().stop();
        if (stop > WARM_UP_STOP) {
            System.gc(); // No sieve should pay for the arrays of the one before.
        }
        nanos = bestTime(stop, budget);
    }

    private long bestTime(long stop, long budget) {
        long best = Long.MAX_VALUE;
        long spent = 0;
        for (int runs = 0; spent < (runs < FEWEST_RUNS ? LONG_RUN_NANOS : budget); runs++) {
            makeRoom(stop);
            long began = System.nanoTime();
            long count = task.sieve().count(stop);
            long elapsed = Math.max(1, System.nanoTime() - began);
            answer = new Answer(count, 0);
            best = Math.min(best, elapsed);
            spent += elapsed;
        }
        return best;
    }

    /** Runs the sieve again for its primes, and again for its steps. */
    void inspect() {
        makeRoom(task.window().stop());
        Tally tally = new Tally();
        task.sieve().forEachPrime(task.window().stop(), tally);
        if (tally.count != answer.count()) {
            withdraw(Status.DISAGREES, "it counts " + answer.count() + " primes and lists " + tally.count);
        }
        answer = new Answer(tally.count, tally.digest);
        makeRoom(task.window().stop());
        counts = StepCounter.count(task.sieve(), task.window().stop());
    }

    /** A large array placed beyond the garbage of the last run can leave no gap wide enough for the next array. */
    private void makeRoom(long stop) {
        if (task.sieve().description().bytesNeeded(stop) > Runtime.getRuntime().maxMemory() / 8) {
            System.gc();
        }
    }

    void withdraw(Status newStatus, String why) {
        status = newStatus;
        reason = why;
    }

    String id() {
        return task.id();
    }

    /** Tells whether the sieve has come through every run so far, and so has figures. */
    boolean ran() {
        return status == Status.AGREES || status == Status.DISAGREES;
    }

    private static final class Tally implements LongConsumer {
        private static final long ODD_MIXER = 0x9E3779B97F4A7C15L;

        private long count;
        private long digest;

        @Override
        public void accept(long prime) {
            count++;
            digest = Long.rotateLeft((digest ^ prime) * ODD_MIXER, 31);
        }
    }
}

package org.sieveatlas.cli;

import java.util.Comparator;
import java.util.Optional;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.ParallelSieve;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;

/** Chooses the sieve and the threads for a window, and refuses what cannot be done, with a way out. */
final class Planner {
    static final int MAX_THREADS = 1024;

    private final Arguments arguments;
    private final Context context;
    private final Sieves sieves;

    Planner(Arguments arguments, Context context) {
        this.arguments = arguments;
        this.context = context;
        this.sieves = new Sieves(arguments);
    }

    Sieves sieves() {
        return sieves;
    }

    /** Returns the job that {@code [START] STOP}, {@code --sieve} and {@code --threads} describe. */
    Job plan() {
        Window window = arguments.window();
        int threads = threads();
        Optional<String> id = arguments.value(Option.SIEVE);
        Job job = admit(new Job(id.isPresent() ? sieves.named(id.get()) : sieves.fastest(), window), Sieve.class);
        if (!(job.sieve() instanceof ParallelSieve parallel)) {
            noteFewerThreads(threads, 1, job.id() + " cannot share its work");
            return job;
        }
        int fitting = threads;
        while (fitting > 1 && !new Job(parallel.withThreads(fitting), window).fits(context.heap())) {
            fitting--;
        }
        noteFewerThreads(threads, fitting, "the heap has no room for more");
        return new Job(parallel.withThreads(fitting), window);
    }

    /** Returns the job if it fits its sieve's limit and the heap. A refusal offers another sieve of this kind. */
    Job admit(Job job, Class<? extends Sieve> kind) {
        Description description = job.sieve().description();
        long stop = job.window().stop();
        if (!job.isWithinLimit()) {
            throw Failure.refusal(stop + " is past the limit of " + job.id() + ", " + description.maxLimit() + ": "
                    + Text.printable(description.limitReason()) + alternative(job.window(), kind));
        }
        if (!job.fits(context.heap())) {
            throw Failure.refusal(shortage(job) + alternative(job.window(), kind));
        }
        return job;
    }

    /** Refuses a job that does not fit the heap, in a command that has no choice of sieve. */
    void checkHeap(Job job) {
        if (!job.fits(context.heap())) {
            throw Failure.refusal(shortage(job));
        }
    }

    private String shortage(Job job) {
        long bytes = job.bytesNeeded();
        String option = context.heap().optionFor(bytes);
        return job.id() + " needs " + Text.bytes(bytes) + " of memory to reach "
                + job.window().stop()
                + "\nThe heap has room for " + Text.bytes(context.heap().room())
                + ".\nGive Java more: JAVA_OPTS=" + option + " sieve ..., or java " + option + " -jar sieve.jar ...";
    }

    /** Prefers a tuned sieve, then a window sieve, then the least memory. */
    private String alternative(Window window, Class<? extends Sieve> kind) {
        Comparator<Job> best = Comparator.comparing(
                        (Job job) -> !job.sieve().description().tuned())
                .thenComparing(job -> !(job.sieve() instanceof WindowSieve))
                .thenComparingLong(Job::bytesNeeded);
        String offer = sieves.all().stream()
                .filter(kind::isInstance)
                .map(sieve -> new Job(sieve, window))
                .filter(job -> job.fits(context.heap()))
                .min(best)
                .map(job -> "\n--sieve " + job.id() + " can do it, in " + Text.bytes(job.bytesNeeded()) + ".")
                .orElse("");
        return kind == FactoringSieve.class
                ? offer + "\nWithout --sieve, factor needs no table and reaches 2^63-1."
                : offer;
    }

    private int threads() {
        Optional<String> typed = arguments.value(Option.THREADS);
        if (typed.isEmpty()) {
            return Math.min(Runtime.getRuntime().availableProcessors(), MAX_THREADS);
        }
        long threads;
        try {
            threads = NumberParser.parse(typed.get());
        } catch (Failure notANumber) {
            threads = 0;
        }
        if (threads < 1 || threads > MAX_THREADS) {
            throw Failure.refusal(
                    "--threads takes a whole number from 1 to " + MAX_THREADS + ", not " + Text.quote(typed.get()));
        }
        return (int) threads;
    }

    private void noteFewerThreads(int wanted, int used, String reason) {
        if (used < wanted && arguments.has(Option.THREADS)) {
            context.tell("using " + used + " of the " + wanted + " threads: " + reason);
        }
    }
}

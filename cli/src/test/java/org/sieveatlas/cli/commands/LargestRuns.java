package org.sieveatlas.cli.commands;

import java.io.OutputStream;
import java.lang.management.ManagementFactory;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import org.junit.jupiter.api.Assertions;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;
import org.sieveatlas.cli.Outcome;
import org.sieveatlas.cli.PackagedJar;
import org.sieveatlas.cli.arguments.Window;
import org.sieveatlas.cli.plan.Heap;
import org.sieveatlas.cli.plan.SieveTask;

/**
 * The program that {@link HeapIT} runs in a small heap. For each released sieve, each command given as an argument must run at
 * the largest n that fits, and refuse the next.
 */
final class LargestRuns {
    /** A sieve whose memory follows the root fills the heap only after hours, so it is run to here instead. */
    private static final long STOP_OF_A_FRUGAL_SIEVE = 1_000_000;

    private static final long MOST_NUMBERS_SIEVED = 4_000_000_000L;

    private static final Heap HEAP = Heap.ofThisJvm();

    /** Whether a run that fills the heap gets a JVM of its own, as a user's does. That is slower than emptying this one. */
    private static final boolean FRESH_JVMS = Boolean.getBoolean("freshJvms");

    private LargestRuns() {}

    public static void main(String[] commands) throws Exception {
        for (String command : commands) {
            for (String id : Outcome.releasedIds()) {
                check(command, Catalog.load().get(id));
            }
        }
    }

    private static void check(String command, Sieve sieve) throws Exception {
        boolean takesAWindow = sieve instanceof WindowSieve && (command.equals("count") || command.equals("list"));
        if (command.equals("factor") && !(sieve instanceof FactoringSieve)) {
            return;
        }
        long width = sieve.description().tuned() ? 200_000_000 : 1_000_000;
        LongFunction<Window> window = n -> new Window(takesAWindow ? Math.max(0, n - width) : 0, n);
        LongFunction<String> line =
                n -> command + (takesAWindow ? " " + window.apply(n).start() : "") + " " + n + " --sieve "
                        + sieve.description().id();
        long limit = command.equals("trace")
                ? TraceCommand.LIMIT
                : sieve.description().maxLimit();
        long largest = largestThatFits(
                limit,
                n -> command.equals("compare")
                        ? qualifies(sieve, n)
                        : new SieveTask(sieve, window.apply(n)).fits(HEAP));

        // Of a sieve that reaches its limit in next to no memory, one count there shows all that the heap can.
        boolean repeatsTheCount =
                !command.equals("count") && sieve.description().bytesNeeded(largest) < 1 << 20;
        boolean isFrugal = !takesAWindow && (largest > MOST_NUMBERS_SIEVED || repeatsTheCount);
        long n = isFrugal ? Math.min(largest, STOP_OF_A_FRUGAL_SIEVE) : largest;
        boolean fillsHeap = n == largest && largest < limit;
        Outcome run = FRESH_JVMS && fillsHeap ? inFreshJvm(line.apply(n)) : inThisJvm(line.apply(n));
        Assertions.assertEquals(0, run.status(), () -> line.apply(n) + ": " + run.err());
        if (largest < limit) {
            inThisJvm(line.apply(largest + 1)).assertFailed(2, "needs [\\d.]+ [MG]iB.*-Xmx\\d+[mg]");
        }
        System.out.print(line.apply(n) + "\n");
    }

    private static boolean qualifies(Sieve sieve, long n) {
        ComparedSieve entry = new ComparedSieve(sieve, n);
        entry.leaveOutIfTooLarge(HEAP);
        return entry.ran();
    }

    private static long largestThatFits(long limit, LongPredicate fits) {
        long largest = 0;
        for (long step = 1L << 62; step > 0; step /= 2) {
            if (largest + step <= limit && fits.test(largest + step)) {
                largest += step;
            }
        }
        return largest;
    }

    private static Outcome inFreshJvm(String commandLine) throws Exception {
        String[] options =
                ManagementFactory.getRuntimeMXBean().getInputArguments().toArray(String[]::new);
        return Outcome.of(PackagedJar.command(commandLine, options).redirectOutput(ProcessBuilder.Redirect.DISCARD));
    }

    private static Outcome inThisJvm(String commandLine) {
        System.gc(); // A real command starts with an empty heap.
        return Outcome.into(OutputStream.nullOutputStream(), commandLine, HEAP, Outcome.NO_TERMINAL);
    }
}

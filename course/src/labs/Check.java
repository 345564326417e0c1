package labs;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

/** What the checkers of all the labs share. */
final class Check {
    private static final int PATIENCE_SECONDS = 10;
    private static final int TIMING_PATIENCE_SECONDS = 120;
    private static final int LAST_SMALL_LIMIT = 300;
    private static final int MOST_CROSSINGS = 3_000_000;

    record Crossing(long x, long p) {
        @Override
        public String toString() {
            return x + " by " + p;
        }
    }

    /** The crossings of the case in hand. */
    static final List<Crossing> crossings = new ArrayList<>();

    private static volatile String inHand = "";
    private static volatile long began = System.nanoTime();
    private static volatile boolean timing;

    private Check() {}

    /** Tells the checker that x has been crossed as a multiple of p. */
    static void cross(long x, long p) {
        if (timing) {
            return;
        }
        if (crossings.size() == MOST_CROSSINGS) {
            throw wrong("there are far too many crossings. Does the loop that crosses " + x + " ever end?");
        }
        crossings.add(new Crossing(x, p));
    }

    /** Runs the checks, and exits with the status 0 if they all pass. */
    static void run(Class<?> lab, Runnable checks) throws InterruptedException {
        FutureTask<Void> task = new FutureTask<>(checks, null);
        Thread worker = new Thread(task);
        worker.start();
        while (true) {
            try {
                task.get(1, TimeUnit.SECONDS);
                System.out.println("Solved.");
                return;
            } catch (ExecutionException failed) {
                fail(lab, explain(failed.getCause()), failed.getCause().getStackTrace());
            } catch (TimeoutException stillRunning) {
                int patience = timing ? TIMING_PATIENCE_SECONDS : PATIENCE_SECONDS;
                if (System.nanoTime() - began > TimeUnit.SECONDS.toNanos(patience) && !isDebugged()) {
                    String slow = "your code is still running after " + patience + " seconds.";
                    fail(lab, slow + " A loop does not end, or does far too much work.", worker.getStackTrace());
                }
            }
        }
    }

    /** Under a debugger, a long wait may be a breakpoint. */
    private static boolean isDebugged() {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .anyMatch(argument -> argument.startsWith("-agentlib:jdwp"));
    }

    private static String explain(Throwable failure) {
        if (failure instanceof AssertionError) {
            return failure.getMessage();
        }
        if (failure instanceof OutOfMemoryError) {
            return "your code runs out of memory.";
        }
        if (failure instanceof StackOverflowError) {
            return "a method calls itself without end.";
        }
        String detail = failure.getMessage() == null ? "" : ": " + failure.getMessage();
        return "your code stops with " + failure.getClass().getSimpleName() + detail + ".";
    }

    private static void fail(Class<?> lab, String sentence, StackTraceElement[] calls) {
        System.out.println("Not solved yet. For " + inHand + ", " + sentence);
        StackTraceElement[] ownCalls = Thread.currentThread().getStackTrace();
        int checkerBegins = Arrays.stream(ownCalls)
                .filter(call -> call.getClassName().equals(lab.getName()))
                .findFirst()
                .orElseThrow()
                .getLineNumber();
        for (StackTraceElement call : calls) {
            if (call.getClassName().equals(lab.getName()) && call.getLineNumber() < checkerBegins) {
                System.out.println("This happens at line " + call.getLineNumber() + ".");
                break;
            }
        }
        System.exit(1);
    }

    static AssertionError wrong(String sentence) {
        return new AssertionError(sentence);
    }

    /** Starts a case, such as "n = 30". */
    static void begin(String name) {
        began = System.nanoTime();
        inHand = name;
        crossings.clear();
    }

    /** Checks every small n and then some larger ones. If one of those fails, it searches back for the first. */
    static void eachLimit(int least, int largest, IntConsumer check) {
        int passed = least - 1;
        while (passed < largest) {
            int n = passed < LAST_SMALL_LIMIT ? passed + 1 : Math.min(4 * passed, largest);
            Throwable failure = failureAt(n, check);
            while (failure != null && n > passed + 1) {
                int middle = (passed + n) / 2;
                Throwable earlier = failureAt(middle, check);
                if (earlier == null) {
                    passed = middle;
                } else {
                    n = middle;
                    // Once compiled code has thrown an exception often, Java leaves out its details.
                    failure = earlier.getStackTrace().length == 0 ? failure : earlier;
                }
            }
            if (failure != null) {
                begin("n = " + n);
                AssertionError first = wrong(explain(failure));
                first.setStackTrace(failure.getStackTrace());
                throw first;
            }
            passed = n;
        }
    }

    private static Throwable failureAt(int n, IntConsumer check) {
        try {
            begin("n = " + n);
            check.accept(n);
            return null;
        } catch (RuntimeException | AssertionError failure) {
            return failure;
        }
    }

    /** Checks that a sieve reports exactly the primes up to n, in order. */
    static void reportsThePrimes(int n, Consumer<LongConsumer> sieve) {
        int[] primes = primesUpTo(n);
        int[] found = {0};
        sieve.accept(x -> {
            if (x < 2 || x > n) {
                throw wrong(x + " is reported, but is not between 2 and n.");
            }
            if (leastFactor(x) != x) {
                throw wrong(
                        x + " is reported as a prime, but it is " + leastFactor(x) + " * " + x / leastFactor(x) + ".");
            }
            if (found[0] > 0 && x <= primes[found[0] - 1]) {
                throw wrong(x + " is reported after " + primes[found[0] - 1] + ". Report each prime once, in order.");
            }
            if (x != primes[found[0]]) {
                throw wrong(x + " is reported, but the prime " + primes[found[0]] + " should have come before it.");
            }
            found[0]++;
        });
        if (found[0] < primes.length) {
            throw wrong("the prime " + primes[found[0]] + " is never reported.");
        }
    }

    /** Checks the order of the crossings, once the primes are known to be right. */
    static void crossingsAre(List<Crossing> expected, String rule) {
        if (crossings.isEmpty() && !expected.isEmpty()) {
            throw wrong("the primes are right, but Check.cross(x, p) is never called. " + rule);
        }
        for (int i = 0; i < Math.max(expected.size(), crossings.size()); i++) {
            if (i >= crossings.size()
                    || i >= expected.size()
                    || !crossings.get(i).equals(expected.get(i))) {
                String made = i < crossings.size() ? "crosses " + crossings.get(i) : "crosses nothing";
                String due = i < expected.size() ? "cross " + expected.get(i) : "cross nothing more";
                String when = i == 0 ? "At the start" : "After crossing " + crossings.get(i - 1);
                throw wrong("the primes are right, but this is another algorithm. " + when + ", your code " + made
                        + ", where it should " + due + ". " + rule);
            }
        }
    }

    /** Prints the least of three times for some work. */
    static void time(String name, Runnable work) {
        timing = true;
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 3; run++) {
            begin(name);
            work.run();
            least = Math.min(least, System.nanoTime() - began);
        }
        System.out.printf(Locale.ROOT, "Time for %s: %.1f ms%n", name, least / 1e6);
    }

    /** Returns lp(x), by trial division. */
    static long leastFactor(long x) {
        for (long d = 2; d * d <= x; d++) {
            if (x % d == 0) {
                return d;
            }
        }
        return x;
    }

    static int[] primesUpTo(int n) {
        return IntStream.rangeClosed(2, n).filter(x -> leastFactor(x) == x).toArray();
    }
}

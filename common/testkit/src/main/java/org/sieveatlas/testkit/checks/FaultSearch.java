package org.sieveatlas.testkit.checks;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.opentest4j.TestAbortedException;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.Findings.Topic;
import org.sieveatlas.testkit.checks.Watchdog.Outcome;

/** Runs checks on one sieve, gives each run the time that it deserves, and finds the smallest n that fails. */
final class FaultSearch {
    /** Every n up to this is tried. */
    static final long SWEEP = 2_000;

    /** How many times slower than its smaller runs predict a run may be. A check also makes several runs. */
    private static final int MARGIN = 16;

    /** A run's time is predicted from a count that is at most this many times smaller. */
    private static final int REACH = 8;

    /** The search for the smallest n that does not end waits this much less for each run, and has a deadline. */
    private static final int HASTE = 30;

    private static final Duration LONGEST_SEARCH = Duration.ofSeconds(10);
    private static final String NOT_THE_SIEVE =
            "(java|jdk|sun|com\\.google|org\\.junit|org\\.sieveatlas\\.(api|testkit))\\..*";

    /** The sieve has a run that does not end, and that run may still be using a processor. */
    static final class EndlessRun extends AssertionError {
        private static final long serialVersionUID = 1;

        EndlessRun(String message) {
            super(message);
        }
    }

    private final Sieve sieve;
    private final Duration patience;
    private final Clause findsThePrimes;
    private final Clause ends;

    /** The time of each count so far, by the numbers that it sieved. */
    private final NavigableMap<Long, Duration> counts = new TreeMap<>();

    FaultSearch(Sieve sieve, Duration patience) {
        this.sieve = sieve;
        this.patience = patience;
        findsThePrimes =
                new Clause("finds exactly the primes", Topic.PRIMES, n -> PrimeChecks.agreesWithOracle(sieve, n));
        ends = new Clause("counts the primes", Topic.PRIMES, sieve::count);
    }

    Clause findsThePrimes() {
        return findsThePrimes;
    }

    /** Checks the clause at every small n. */
    void sweep(Clause clause) {
        Outcome outcome = Watchdog.run(0, clamp(SWEEP), clause.check(), patience);
        if (!outcome.passed()) {
            throw failure(clause, "first at", outcome);
        }
    }

    void checkAt(Clause clause, long n) {
        Outcome outcome = Watchdog.run(n, n, clause.check(), patience.plus(allowance(n)));
        if (!outcome.passed()) {
            throw firstFailure(clause, outcome);
        }
    }

    /** Checks a count that sieves n numbers, and keeps its time, so that no count is made only to be timed. */
    void checkCount(String name, long n, Runnable check) {
        counts.put(n, checkOnce(name, n, check));
    }

    /**
     * Runs a check that sieves up to n numbers, and returns its time. If it fails, the blame goes to the primes wherever
     * they are wrong.
     */
    Duration checkOnce(String name, long n, Runnable check) {
        Outcome outcome = Watchdog.run(n, n, unused -> check.run(), patience.plus(allowance(n)));
        if (outcome.fault() instanceof TestAbortedException skipped) {
            throw skipped;
        }
        if (outcome.passed()) {
            return outcome.charged();
        }
        if (outcome.neverEnds()) {
            Outcome counted = hastily(ends, clamp(n), clamp(n));
            if (counted.neverEnds()) {
                throw firstFailure(ends, counted);
            }
        } else {
            checkAt(findsThePrimes, clamp(n));
        }
        String id = sieve.description().id();
        boolean namesTheSieve = outcome.fault() instanceof AssertionError fault
                && String.valueOf(fault.getMessage()).startsWith(id);
        throw failure(namesTheSieve ? "" : id + " fails \"" + name + "\": ", outcome);
    }

    /** Returns what a run to n may take beyond the patience: quadratic growth from a smaller count, with a margin. */
    private Duration allowance(long n) {
        long stop = clamp(n);
        if (stop <= 4 * SWEEP) {
            return Duration.ZERO;
        }
        long least = stop / REACH;
        if (counts.subMap(least, stop).isEmpty()) {
            Outcome outcome = Watchdog.run(least, least, ends.check(), patience.plus(allowance(least)));
            if (outcome.neverEnds()) {
                throw firstFailure(ends, outcome);
            }
            counts.put(least, outcome.charged());
        }
        Map.Entry<Long, Duration> smaller = counts.lowerEntry(stop);
        double growth = (double) stop / (double) smaller.getKey();
        return smaller.getValue().multipliedBy((long) (MARGIN * growth * growth));
    }

    /** Tries the small n, and then bisects. That finds the smallest n whenever a fault, once it appears, stays. */
    private AssertionError firstFailure(Clause clause, Outcome found) {
        boolean endless = found.neverEnds();
        long deadline = System.nanoTime() + LONGEST_SEARCH.toNanos();
        long passes = Math.min(found.n() - 1, SWEEP);
        Outcome small = endless ? hastily(clause, 0, passes) : Watchdog.run(0, passes, clause.check(), patience);
        Outcome fails = small.passed() ? found : small;
        while (fails.n() - passes > 1) {
            if (endless && System.nanoTime() > deadline) {
                return failure(clause, "somewhere above n = " + passes + ", and at", fails);
            }
            long middle = passes + (fails.n() - passes) / 2;
            Outcome outcome = endless
                    ? hastily(clause, middle, middle)
                    : Watchdog.run(middle, middle, clause.check(), patience.plus(allowance(middle)));
            if (outcome.passed()) {
                passes = middle;
            } else {
                fails = outcome;
            }
        }
        return failure(clause, "first at", fails);
    }

    private Outcome hastily(Clause clause, long first, long last) {
        return Watchdog.run(
                first,
                last,
                clause.check(),
                patience.dividedBy(HASTE).plus(allowance(last).dividedBy(4)));
    }

    private AssertionError failure(Clause clause, String where, Outcome outcome) {
        return failure(
                String.format(
                        Locale.ROOT,
                        "%s fails \"%s\" %s n = %d: ",
                        sieve.description().id(),
                        clause.name(),
                        where,
                        outcome.n()),
                outcome);
    }

    /** The error has the run's own stack trace, which is short, and names the sieve's line if one is in it. */
    private static AssertionError failure(String lead, Outcome outcome) {
        Throwable fault = outcome.fault();
        String what = fault instanceof AssertionError ? fault.getMessage() : "it throws " + fault;
        String line = Arrays.stream(fault.getStackTrace())
                .filter(call -> !call.getClassName().matches(NOT_THE_SIEVE) && call.getLineNumber() > 0)
                .findFirst()
                .map(call -> " (" + call.getFileName() + ":" + call.getLineNumber() + ")")
                .orElse("");
        AssertionError error =
                outcome.neverEnds() ? new EndlessRun(lead + what + line) : new AssertionError(lead + what + line);
        error.setStackTrace(fault.getStackTrace());
        return error;
    }

    private long clamp(long n) {
        return Math.min(n, sieve.description().maxLimit());
    }
}

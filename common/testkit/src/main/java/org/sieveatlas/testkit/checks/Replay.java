package org.sieveatlas.testkit.checks;

import java.util.BitSet;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Oracle;

/** Keeps the candidates as a sieve's steps describe them, and rejects a step that cannot be true. */
public final class Replay implements Probe {
    /** The numbers that some step has put in or taken out. */
    private final BitSet decided = new BitSet();

    /** Those of them that the latest such step put in. */
    private final BitSet in = new BitSet();

    /** The multiples of a wheel's primes. */
    private final BitSet neverStored = new BitSet();

    private final long n;
    private final boolean worksAhead;
    private final boolean startsEmpty;
    private final boolean coarse;

    public Replay(Sieve sieve, long n) {
        this.n = n;
        worksAhead = sieve instanceof IncrementalSieve;
        startsEmpty = sieve.description().startsEmpty();
        coarse = !sieve.description().reportsSteps();
    }

    public boolean isCandidate(int x) {
        return decided.get(x) ? in.get(x) : !startsEmpty && !neverStored.get(x);
    }

    /** Says why the steps leave the wrong verdict on x, and how to mend them. */
    public String explain(int x) {
        if (Oracle.isPrime(x)) {
            return decided.get(x)
                    ? "the last step on the prime " + x + " says that it is no candidate"
                    : "the sieve starts empty, and no step makes the prime " + x + " a candidate."
                            + " Call probe.candidate for it, or probe.skip if it belongs to a wheel";
        }
        return decided.get(x)
                ? "the last step on the composite " + x + " leaves it a candidate"
                : "the probe hears nothing of the composite " + x + " that removes it."
                        + " Call probe.cross or probe.candidate for it, or probe.skip for a prime whose multiples are"
                        + " never stored, or add startsEmpty() or coarse() to the description";
    }

    @Override
    public void cross(long x, long p) {
        refuseIfCoarse("cross", x);
        if (p < 2 || p >= x || x % p != 0) {
            throw new AssertionError(x + " is crossed by " + p + ", which is not a proper factor of it");
        }
        if (x > n && !worksAhead) {
            throw new AssertionError(x + " is crossed, but is past the stop");
        }
        decide(x, false);
    }

    @Override
    public void candidate(long x, boolean isCandidate, String reason, long a, long b) {
        checkStep("candidate", x, reason);
        decide(x, isCandidate);
    }

    @Override
    public void test(long x, String reason, long a, long b) {
        checkStep("test", x, reason);
    }

    @Override
    public void insert(long x) {
        decide(x, true);
    }

    @Override
    public void skip(long p) {
        if (!Oracle.isPrime(p)) {
            throw new AssertionError(p + " is skipped as a wheel prime, but is not prime");
        }
        decide(p, true);
        leaveOutMultiples(p, n);
    }

    /** A wheel lands on no number that shares a factor with its length. It excuses no other composite. */
    @Override
    public void roll(long length, long stop) {
        for (long rest = length; rest > 1; rest /= Oracle.leastPrimeFactor(rest)) {
            leaveOutMultiples(Oracle.leastPrimeFactor(rest), Math.min(stop, n));
        }
    }

    /** Every tool takes a coarse sieve to report no single steps, and would show stray ones as the whole run. */
    private void refuseIfCoarse(String method, long x) {
        if (coarse) {
            throw new AssertionError("its description says coarse(), but it calls probe." + method + " for " + x
                    + ". Remove that call, or remove coarse() and report every step");
        }
    }

    private void checkStep(String method, long x, String reason) {
        refuseIfCoarse(method, x);
        if (reason == null || reason.isBlank()) {
            throw new AssertionError("a step on " + x + " gives no reason");
        }
        if (x < 0 || (x > n && !worksAhead)) {
            throw new AssertionError("the step '" + reason + "' is on " + x + ", which is outside [0, " + n + "]");
        }
    }

    private void decide(long x, boolean isCandidate) {
        if (0 <= x && x <= n) {
            decided.set((int) x);
            in.set((int) x, isCandidate);
        }
    }

    private void leaveOutMultiples(long p, long stop) {
        for (long x = 2 * p; x <= stop; x += p) {
            neverStored.set((int) x);
        }
    }
}

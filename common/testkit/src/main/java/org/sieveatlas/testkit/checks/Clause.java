package org.sieveatlas.testkit.checks;

import java.util.Optional;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Sieve;

/** One thing that must hold of a sieve at every n, and the search for the smallest n at which it does not. */
public record Clause(Sieve sieve, String name, LongConsumer check) {
    void checkUpTo(long last) {
        for (long n = 0; n <= last; n++) {
            Optional<Throwable> fault = faultAt(n);
            if (fault.isPresent()) {
                throw failure(n, fault.get());
            }
        }
    }

    public void checkAt(long n) {
        Optional<Throwable> fault = faultAt(n);
        if (fault.isEmpty()) {
            return;
        }
        checkUpTo(Math.min(n, Contract.SWEEP));
        // Past the sweep, bisect. That finds the smallest n whenever a fault, once it appears, stays.
        long passes = Contract.SWEEP;
        long fails = n;
        while (fails - passes > 1) {
            long middle = passes + (fails - passes) / 2;
            Optional<Throwable> earlier = faultAt(middle);
            if (earlier.isPresent()) {
                fails = middle;
                fault = earlier;
            } else {
                passes = middle;
            }
        }
        throw failure(fails, fault.get());
    }

    private Optional<Throwable> faultAt(long n) {
        try {
            check.accept(n);
            return Optional.empty();
        } catch (AssertionError | RuntimeException fault) {
            return Optional.of(fault);
        }
    }

    private AssertionError failure(long n, Throwable fault) {
        String what = fault instanceof AssertionError ? fault.getMessage() : "it throws " + fault;
        return new AssertionError(
                sieve.description().id() + " fails \"" + name + "\" first at n = " + n + ": " + what, fault);
    }
}

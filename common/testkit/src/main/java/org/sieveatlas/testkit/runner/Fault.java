package org.sieveatlas.testkit.runner;

import java.util.Arrays;

/** What went wrong in the run to n. */
public record Fault(long n, Throwable cause) {
    private static final String NOT_THE_SIEVE =
            "(java|jdk|sun|com\\.google|org\\.junit|org\\.sieveatlas\\.(api|testkit))\\..*";

    /** Has the stack trace of the run that was given up. */
    static final class NeverEnds extends AssertionError {
        private static final long serialVersionUID = 1;

        NeverEnds(Thread running) {
            super("it does not end");
            setStackTrace(running.getStackTrace());
        }
    }

    public boolean neverEnds() {
        return cause instanceof NeverEnds;
    }

    /** Says what happened, and on which line of the sieve if one was running. */
    String describe() {
        String what = cause instanceof AssertionError ? cause.getMessage() : "it throws " + cause;
        return Arrays.stream(cause.getStackTrace())
                .filter(call -> !call.getClassName().matches(NOT_THE_SIEVE) && call.getLineNumber() > 0)
                .findFirst()
                .map(call -> what + " (" + call.getFileName() + ":" + call.getLineNumber() + ")")
                .orElse(what);
    }
}

package org.sieveatlas.benchmarks;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;

/**
 * Keeps a session's time, and prints each step with the time left. Work is counted in forecast seconds. Required work
 * is always done, and optional work only within the budget.
 */
final class Progress {
    /** The forecast is trusted as much as this many seconds of experience. */
    private static final double TRUST_SECONDS = 120;

    /** An optional step starts only if it would fit even when this much slower than forecast. */
    private static final double CAUTION = 1.3;

    private final PrintWriter out;
    private final LongSupplier nanoClock;
    private final long start;
    private final double budget;
    private double required;
    private double optional;
    private double done;
    private double doneSince;

    /** Starts the clock, with a budget in seconds. */
    Progress(PrintWriter out, LongSupplier nanoClock, double budget) {
        this.out = out;
        this.nanoClock = nanoClock;
        this.start = nanoClock.getAsLong();
        this.budget = budget;
    }

    /** Sets a fresh forecast of the work that remains, and forgets how good the last one was. */
    void expect(double requiredSeconds, double optionalSeconds) {
        required = requiredSeconds;
        optional = optionalSeconds;
        done = 0;
        doneSince = elapsedSeconds();
    }

    /** Reports a finished step that was forecast to take {@code seconds}. */
    void step(double seconds, String text) {
        required -= seconds;
        report(seconds, text);
    }

    void optionalStep(double seconds, String text) {
        optional -= seconds;
        report(seconds, text);
    }

    boolean hasTimeFor(double seconds) {
        return elapsedSeconds() + CAUTION * seconds <= budget;
    }

    double secondsLeft() {
        double pace = (elapsedSeconds() - doneSince + TRUST_SECONDS) / (done + TRUST_SECONDS);
        double withinBudget = Math.min(pace * (required + optional), budget - elapsedSeconds());
        return Math.max(0, Math.max(pace * required, withinBudget));
    }

    double elapsedSeconds() {
        return (nanoClock.getAsLong() - start) / 1e9;
    }

    private void report(double seconds, String text) {
        done += seconds;
        out.println(String.format(
                Locale.ROOT, "[%5s gone, %5s left] %s", clock(elapsedSeconds()), clock(secondsLeft()), text));
        out.flush();
    }

    /** Returns minutes and seconds, such as {@code 12:05}. */
    static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }
}

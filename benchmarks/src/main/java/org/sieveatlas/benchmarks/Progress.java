package org.sieveatlas.benchmarks;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Prints each step of a run, with the share done and the time left. */
final class Progress {
    /** The forecast is trusted as much as this many seconds of experience. */
    private static final double TRUST_SECONDS = 120;

    private final PrintWriter out;
    private final LongSupplier nanoClock;
    private final long start;
    private final double planned;
    private double done;

    /** Starts the clock on work that is forecast to take {@code planned} seconds. */
    Progress(PrintWriter out, LongSupplier nanoClock, double planned) {
        this.out = out;
        this.nanoClock = nanoClock;
        this.start = nanoClock.getAsLong();
        this.planned = planned;
    }

    /** Reports a finished step that was forecast to take {@code seconds}. */
    void step(double seconds, String text) {
        done += seconds;
        double pace = (elapsedSeconds() + TRUST_SECONDS) / (done + TRUST_SECONDS);
        String left = clock(Math.max(0, planned - done) * pace);
        out.println(String.format(Locale.ROOT, "[%3.0f%%, %5s left] %s", 100 * done / planned, left, text));
        out.flush();
    }

    double elapsedSeconds() {
        return (nanoClock.getAsLong() - start) / 1e9;
    }

    /** Returns minutes and seconds, such as {@code 12:05}. */
    static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }
}

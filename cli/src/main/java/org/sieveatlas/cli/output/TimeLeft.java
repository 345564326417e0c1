package org.sieveatlas.cli.output;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Estimates the time left from the pace of the later half of the work so far, which leaves out a slow start. Until
 * ten seconds have passed, or a tenth of the work is done, it gives only the time so far.
 */
final class TimeLeft {
    private record Sample(double seconds, double done) {}

    private static final int MOST_SAMPLES = 3000;

    private static final double GOOD_PART = 0.1;

    /** The JIT compiler is at work for about half of this, and the pace leaves that half out. */
    private static final double SETTLING_SECONDS = 10;

    private final Deque<Sample> samples = new ArrayDeque<>();

    void record(double seconds, double done) {
        samples.addLast(new Sample(seconds, done));
        while (samples.getFirst().seconds() < seconds / 2 || samples.size() > MOST_SAMPLES) {
            samples.removeFirst();
        }
    }

    String text() {
        Sample now = samples.getLast();
        Sample before = samples.size() > 1 ? samples.getFirst() : new Sample(0, 0);
        if (now.done() >= 1) {
            return "finishing";
        }
        boolean isTooEarly = now.seconds() < SETTLING_SECONDS && now.done() < GOOD_PART;
        if (isTooEarly || now.done() <= before.done()) {
            return span(now.seconds()) + " so far";
        }
        double secondsForAll = (now.seconds() - before.seconds()) / (now.done() - before.done());
        return span((1 - now.done()) * secondsForAll) + " left";
    }

    static String span(double exactSeconds) {
        long seconds = (long) Math.ceil(exactSeconds);
        long minutes = seconds / 60;
        long hours = minutes / 60;
        long days = hours / 24;
        if (minutes == 0) {
            return seconds + " s";
        } else if (hours == 0) {
            return minutes + " min " + seconds % 60 + " s";
        } else if (days < 2) {
            return hours + " h " + minutes % 60 + " min";
        }
        return days < 2 * 365 ? days + " days" : Text.grouped(days / 365) + " years";
    }
}

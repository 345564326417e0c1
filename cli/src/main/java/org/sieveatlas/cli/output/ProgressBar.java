package org.sieveatlas.cli.output;

import java.io.Closeable;
import java.io.PrintStream;
import java.util.Locale;
import java.util.function.DoubleConsumer;

/**
 * A bar with the time left, drawn by its own thread once the work has lasted a second, and erased when it ends. The
 * work only stores the fraction done; until it does, the time so far stands alone. Away from a terminal there is no
 * thread, and nothing is drawn.
 */
public final class ProgressBar implements DoubleConsumer, Runnable, Closeable {
    private static final long DELAY_MILLIS = 1000;
    private static final long FRAME_MILLIS = 200;
    private static final int CELLS = 24;

    /** Wide enough to cover the longest frame. */
    private static final int LINE_WIDTH = 56;

    private final PrintStream err;
    private final Output out;
    private final Terminal terminal;
    private volatile double fraction;
    private boolean drawn;
    private boolean closed;

    private ProgressBar(PrintStream err, Output out, Terminal terminal) {
        this.err = err;
        this.out = out;
        this.terminal = terminal;
    }

    /** Tells whether anyone could see the bar, and so whether progress is worth measuring. */
    private boolean isWatched() {
        return terminal.showsErrors();
    }

    public static ProgressBar start(PrintStream err, Output out, Terminal terminal) {
        ProgressBar bar = new ProgressBar(err, out, terminal);
        if (bar.isWatched()) {
            if (terminal.showsOutput()) {
                out.closeBeforeWriting(bar);
            }
            Thread painter = new Thread(bar, "progress");
            painter.setDaemon(true);
            painter.start();
        }
        return bar;
    }

    /** Returns this bar, or null if nobody could see it. */
    public DoubleConsumer ifWatched() {
        return isWatched() ? this : null;
    }

    /** Records the fraction of the work that is done, from 0 to 1. */
    @Override
    public void accept(double done) {
        fraction = done;
    }

    @Override
    public void run() {
        long began = System.nanoTime();
        try {
            Thread.sleep(DELAY_MILLIS - FRAME_MILLIS);
            Runtime.getRuntime().addShutdownHook(new Thread(this::close)); // Ctrl-C
            TimeLeft timeLeft = new TimeLeft();
            long writes;
            do {
                timeLeft.record((System.nanoTime() - began) / 1e9, fraction);
                writes = out.writesBegunAndEnded();
                Thread.sleep(FRAME_MILLIS);
                // A write that lasts a whole frame means a pager, which has the screen.
            } while ((writes % 2 == 1 && writes == out.writesBegunAndEnded())
                    || draw(frame(fraction, timeLeft.text())));
        } catch (InterruptedException | IllegalStateException exiting) {
            close();
        }
    }

    /** Never shows 100%, since the work is evidently not over. */
    static String frame(double done, String time) {
        if (done == 0) {
            return time;
        }
        int percent = (int) Math.max(0, Math.min(99, 100 * done));
        int filled = percent * CELLS / 100;
        return String.format(
                Locale.ROOT, "[%s%s] %2d%%  %s", "#".repeat(filled), "-".repeat(CELLS - filled), percent, time);
    }

    private synchronized boolean draw(String frame) {
        if (!closed) {
            overwriteLine(frame);
            drawn = true;
        }
        return !closed;
    }

    @Override
    public synchronized void close() {
        if (drawn && !closed) {
            overwriteLine("");
        }
        closed = true;
    }

    private void overwriteLine(String text) {
        err.print("\r" + text + " ".repeat(Math.max(0, LINE_WIDTH - text.length())) + "\r");
        err.flush();
    }
}

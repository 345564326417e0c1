package org.sieveatlas.cli.plan;

import java.util.function.DoubleConsumer;
import org.sieveatlas.api.Probe;
import org.sieveatlas.cli.arguments.Window;

/** Adds up the segments of a window, which threads may report in any order, into the fraction that is done. */
final class SegmentProgress implements Probe {
    private final Window window;
    private final DoubleConsumer progress;
    private double covered;

    SegmentProgress(Window window, DoubleConsumer progress) {
        this.window = window;
        this.progress = progress;
    }

    @Override
    public void segment(long start, long stop) {
        if (stop >= window.start() && start <= window.stop()) {
            progress.accept(covered / window.width());
            covered += new Window(Math.max(start, window.start()), Math.min(stop, window.stop())).width();
        }
    }
}

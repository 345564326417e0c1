package org.sieveatlas.cli;

import java.io.PrintStream;

/** What a command has to work with: results go to {@code out}, and everything else to {@code err}. */
record Context(Output out, PrintStream err, Terminal terminal, Heap heap) {
    /** Tells the user something that is no part of the result. */
    void tell(String message) {
        err.println("sieve: " + message);
    }

    /** Starts to watch a piece of work. The bar appears only on a terminal, and only if the work takes long. */
    ProgressBar progress() {
        ProgressBar bar = new ProgressBar(err, out, terminal);
        bar.start();
        return bar;
    }
}

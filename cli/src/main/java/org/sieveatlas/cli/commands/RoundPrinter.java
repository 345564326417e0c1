package org.sieveatlas.cli.commands;

import java.util.BitSet;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.cli.output.Output;
import org.sieveatlas.cli.output.WrappedLine;

/** Prints a row for each round that crosses something, and a line for each move of a segment or roll of a wheel. */
final class RoundPrinter implements Probe {
    private final long stop;
    private final boolean roundIsTheFactor;
    private final Output out;
    private final int labelWidth;
    private final BitSet crossed = new BitSet();
    private String label = "";
    private WrappedLine row;
    private boolean isEmpty = true;

    private RoundPrinter(long stop, boolean roundIsTheFactor, Output out) {
        this.stop = stop;
        this.roundIsTheFactor = roundIsTheFactor;
        this.out = out;
        this.labelWidth = Math.max(heading().length(), Long.toString(stop).length());
    }

    static void print(Sieve sieve, long stop, boolean roundIsTheFactor, Output out) {
        RoundPrinter printer = new RoundPrinter(stop, roundIsTheFactor, out);
        try {
            sieve.count(stop, printer);
        } finally {
            printer.endRow();
        }
        if (!printer.isEmpty) {
            out.line("");
        }
    }

    @Override
    public void round(long value) {
        endRow();
        label = Long.toString(value);
    }

    @Override
    public void segment(long low, long high) {
        aside("segment " + low + " to " + high);
    }

    @Override
    public void roll(long length, long to) {
        aside("the wheel of length " + length + " rolls out to " + to);
    }

    @Override
    public void cross(long x, long p) {
        if (row == null) {
            printHeadingOnce();
            row = new WrappedLine(margin(label), out);
        }
        // Where the label is not the factor, each crossing has to show its own.
        String item = roundIsTheFactor ? Long.toString(x) : p + "*" + x / p + "=" + x;
        boolean repeated = x <= stop && crossed.get((int) x);
        if (x <= stop) {
            crossed.set((int) x);
        }
        row.add(repeated ? "(" + item + ")" : item);
    }

    private void aside(String text) {
        endRow();
        printHeadingOnce();
        out.line(margin("") + " -- " + text);
    }

    private void printHeadingOnce() {
        if (isEmpty) {
            out.line(margin(heading()) + " crossed");
            isEmpty = false;
        }
    }

    private String heading() {
        return roundIsTheFactor ? "p" : "round";
    }

    private String margin(String text) {
        return " ".repeat(Math.max(0, labelWidth - text.length())) + text + " ";
    }

    private void endRow() {
        if (row != null) {
            row.end();
            row = null;
        }
    }
}

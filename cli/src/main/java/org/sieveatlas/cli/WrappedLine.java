package org.sieveatlas.cli;

/** Prints words after a label, and goes on beneath the first word when a line is full. */
final class WrappedLine {
    private static final int WIDTH = 80;

    private final int indent;
    private final Output out;
    private int column;

    WrappedLine(String label, Output out) {
        this.indent = label.length();
        this.out = out;
        this.column = indent;
        out.text(label);
    }

    void add(String word) {
        if (column + 1 + word.length() > WIDTH) {
            out.text("\n" + " ".repeat(indent));
            column = indent;
        }
        out.text(" " + word);
        column += 1 + word.length();
    }

    void end() {
        out.text("\n");
    }
}

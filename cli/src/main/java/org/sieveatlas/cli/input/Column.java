package org.sieveatlas.cli.input;

import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Text;

/**
 * Where the numbers of a table are.
 *
 * @param pattern the header, or else a row of data, whose separator and width the rows must have
 * @param index the place in a row, from 0
 * @param firstLine the rows before this line are titles and the header
 */
record Column(Row pattern, int index, long firstLine) {
    /** Returns the row's number, or throws a {@link Failure} that says why it has none for certain. */
    long numberIn(Row anyRow) {
        Row row = anyRow.splitAt(pattern.separators());
        if (row.fault() != null) {
            throw Failure.refusal(row.fault());
        }
        // Empty cells at the end are harmless, unless a number that was cut in two may have pushed them there.
        boolean longer = row.width() > pattern.width() || (hasHeader() && row.usedWidth() > pattern.usedWidth());
        if (row.usedWidth() > pattern.width() || (longer && row.mayHaveCutNumber(index))) {
            int allowed = row.width() > pattern.width() ? pattern.width() : pattern.usedWidth();
            throw Failure.refusal(Text.quote(row.text()) + " has " + Text.counted(row.width(), "cell") + ", and line "
                    + pattern.line() + " has " + allowed + ": put quotes around a cell that holds the separator");
        }
        if (index >= row.width()) {
            throw Failure.refusal(Text.quote(row.text()) + " ends before column " + (index + 1));
        }
        if (row.cell(index).isEmpty()) {
            throw Failure.refusal("the cell in column " + (index + 1) + " is empty");
        }
        return InputItem.parseCell(row.cell(index));
    }

    boolean hasHeader() {
        return pattern.line() < firstLine;
    }
}

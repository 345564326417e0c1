package org.sieveatlas.cli.input;

import java.util.List;

/**
 * A row of a table.
 *
 * @param line the line on which it begins
 * @param separators the characters at which the text was cut into cells
 * @param fault why it has no cells, or null
 */
record Row(long line, String text, String separators, List<String> cells, String fault) {
    static Row of(long line, String text, String separators, CellSplitter splitter) {
        return splitter.isInQuotes() || splitter.isMisquoted()
                ? faulty(line, text, "the row has a quote that is not closed")
                : new Row(line, text, separators, splitter.finish(), null);
    }

    static Row faulty(long line, String text, String fault) {
        return new Row(line, text, "", List.of(), fault);
    }

    Row splitAt(String separator) {
        if (fault != null || separator.equals(separators)) {
            return this;
        }
        CellSplitter splitter = new CellSplitter(separator);
        splitter.add(text);
        return of(line, text, separator, splitter);
    }

    int width() {
        return cells.size();
    }

    /** Returns the width without the empty cells at the end. */
    int usedWidth() {
        int used = width();
        while (used > 0 && cell(used - 1).isEmpty()) {
            used--;
        }
        return used;
    }

    /** Returns the cell at this index, from 0. Past the end of the row it is empty. */
    String cell(int index) {
        return index < width() ? cells.get(index) : "";
    }

    /** Tells whether a number such as 1,234 may have been cut in two, in the cell at this index or before it. */
    boolean mayHaveCutNumber(int index) {
        for (int i = 0; i <= index && i + 1 < width() && separators.equals(","); i++) {
            if (InputItem.isNumeric(cell(i)) && cell(i + 1).matches("\\d{3}(\\.\\d+)?")) {
                return true;
            }
        }
        return false;
    }
}

package org.sieveatlas.cli.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.sieveatlas.cli.output.Text;

/** A row of a table, which begins on this line. If it could not be split it has no cells, and the fault says why. */
record Row(long line, char separator, List<String> cells, String fault) {
    private static final int MOST_LISTED = 50;

    int width() {
        return cells.size();
    }

    /** Returns the width without the empty cells at the end. */
    int usedWidth() {
        int used = width();
        while (used > 0 && cells.get(used - 1).isEmpty()) {
            used--;
        }
        return used;
    }

    /** Returns the cell at this index, from 0. Past the end of the row it is empty. */
    String cell(int index) {
        return index < width() ? cells.get(index) : "";
    }

    /** Returns the indices of the cells that have this name, in any letter case and with any spacing. */
    List<Integer> placesOf(String name) {
        String wanted = folded(name);
        return IntStream.range(0, width())
                .filter(i -> folded(cell(i)).equalsIgnoreCase(wanted))
                .boxed()
                .toList();
    }

    private static String folded(String name) {
        String spaced = Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll("[\\h\\v]+", " ");
        return spaced.toUpperCase(Locale.ROOT).strip();
    }

    /** Two stray quotes, such as ditto marks, make one cell of all the rows between them. */
    boolean mayHideRows() {
        return cells.stream().anyMatch(cell -> cell.indexOf('\n') >= 0 && cell.indexOf(separator) >= 0);
    }

    /** Tells whether a comma after this cell, or an earlier one, has a digit before it and such a cell after it. */
    boolean mayHaveCutNumber(int index, String rest) {
        for (int i = 0; i <= index && separator == ','; i++) {
            if (cell(i).matches(".*\\d") && cell(i + 1).matches(rest)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the other row's separator, which is not this one's, would give this one as many cells. */
    boolean mayBeSplitLike(Row other) {
        long marks =
                String.join("", cells).chars().filter(c -> c == other.separator).count();
        return separator != other.separator && marks > 0 && marks == other.width() - 1;
    }

    /** Returns a sentence that shows how the row was split. */
    String describe() {
        StringJoiner list = new StringJoiner(", ", ": ", width() > MOST_LISTED ? ", ..." : "");
        for (int i = 0; i < Math.min(width(), MOST_LISTED); i++) {
            list.add((i + 1) + " " + Text.quoteName(cell(i)));
        }
        String mark = separator == '\t' ? "tabs" : Text.quote(String.valueOf(separator));
        return "Line " + line + ", split at " + mark + ", has " + Text.counted(width(), "cell") + list + ".";
    }
}

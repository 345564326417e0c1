package org.sieveatlas.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Text;

/**
 * Finds a column by its position. The first row with a number there is data, and the rows above are compared with it
 * to tell titles and a header from bad data.
 */
final class PositionSearch {
    private final TableTop top;
    private final List<Row> rows = new ArrayList<>();
    private final int index;

    /** Takes the place in a row, from 0. */
    PositionSearch(TableTop top, int index) {
        this.top = top;
        this.index = index;
        for (Row row : top.rows()) {
            rows.add(rows.isEmpty() ? row : splitLike(rows.get(rows.size() - 1), row));
        }
    }

    /** Returns the column if the rows so far show it. If they are {@code all} there will be, it need hold no number. */
    Optional<Column> find(boolean all) {
        for (int i = 0; i < rows.size(); i++) {
            Row data = rows.get(i);
            if (!InputItem.isNumber(data.cell(index))) {
                continue;
            }
            Column column = layOut(i);
            if (column.hasHeader() && !TableTop.isSentence(data)) {
                return Optional.of(column);
            }
            // Otherwise only the next row shows whether this one is a title, and what its commas are.
            Row next = i + 1 < rows.size() ? rows.get(i + 1) : null;
            if (next == null && !all) {
                return Optional.empty();
            }
            if (!isTitle(i)) {
                boolean mayBeCut = !column.hasHeader()
                        && !top.isSeparatorDeclared()
                        && data.width() > index + 1
                        && data.mayHaveCutNumber(index);
                return Optional.of(mayBeCut ? new Column(uncut(data, next), index, column.firstLine()) : column);
            }
        }
        return all
                ? Optional.of(withoutNumbers())
                        .filter(column -> index < column.pattern().width())
                : Optional.empty();
    }

    /** Returns the layout of a table in which the column has shown no number but in titles, or is missing. */
    Column withoutNumbers() {
        Row last = rows.get(rows.size() - 1);
        for (int i = 0; i < rows.size(); i++) {
            if (TableTop.hasNumbers(rows.get(i)) && !isTitle(i) && !TableTop.isTitleOver(rows.get(i), last)) {
                return layOut(i);
            }
        }
        // With no numbers beneath it, a row that has one in the column is no title.
        for (int i = 0; i < rows.size(); i++) {
            if (InputItem.isNumber(rows.get(i).cell(index))) {
                return layOut(i);
            }
        }
        Row header = rows.stream()
                .filter(row -> !TableTop.isTitleOver(row, last))
                .findFirst()
                .orElseThrow();
        return new Column(header, index, header.line() + 1);
    }

    /** Tells whether a row with a number is a title all the same, as "Sales, 2024" may be. */
    private boolean isTitle(int i) {
        if (i + 1 == rows.size()) {
            return false;
        }
        Row row = rows.get(i);
        Row next = rows.get(i + 1);
        boolean apart = TableTop.haveBlankBetween(row, next)
                || row.width() < next.width()
                || !row.separators().equals(next.separators());
        boolean overHeader = !TableTop.hasNumbers(next) && TableTop.filledCells(next) > 1;
        return TableTop.isTitleOver(row, next) ? TableTop.isSentence(row) || overHeader : apart && overHeader;
    }

    /** Splits a row as the one above is split, if that fits: a cell may hold a character that could be a separator. */
    private Row splitLike(Row above, Row row) {
        if (above.fault() != null || TableTop.isSentence(above)) {
            return row;
        }
        Row alike = row.splitAt(above.separators());
        boolean fits = above.width() > 1 ? alike.width() == above.width() : index == 0 && mayBeOneNumber(row);
        return fits ? alike : row;
    }

    /** Tells whether the row may be a single cell such as 1,234,567 or 1,5. */
    private static boolean mayBeOneNumber(Row row) {
        return row.separators().equals(",")
                && (row.width() == 2 ? InputItem.isNumeric(row.text()) : InputItem.isNumber(row.text()));
    }

    /** Finds the header above this row of data, and the line at which the data begins. */
    private Column layOut(int dataRow) {
        Row data = rows.get(dataRow);
        Row header = null;
        int first = 0;
        for (int i = 0; i < dataRow; i++) {
            Row row = rows.get(i).splitAt(data.separators());
            Row below = rows.get(i + 1).splitAt(data.separators());
            boolean title = TableTop.isTitleOver(row, data)
                    || (TableTop.isHeadingOver(below, data)
                            && below.width() == data.width()
                            && TableTop.isTitleOverHeader(row, below));
            if (TableTop.isHeadingOver(row, data) && !InputItem.isNumber(row.cell(index))) {
                boolean mayBeHeader = !title || TableTop.filledCells(row) > 1;
                header = mayBeHeader ? row : header;
                first = mayBeHeader || first == i ? i + 1 : first;
            }
            if (!title) {
                break;
            }
        }
        return new Column(header == null ? data : header, index, rows.get(first).line());
    }

    /** Returns the row that has the table's true width, where the first has commas that may be those of a number. */
    private Row uncut(Row first, Row next) {
        boolean oneNumber = index == 0 && InputItem.isNumber(first.text());
        if (oneNumber && next != null && next.width() == 1) {
            return next;
        }
        if (oneNumber && (next == null || InputItem.isNumber(next.text()))) {
            throw Failure.refusal("line " + first.line() + ": " + Text.quote(first.text())
                    + " may be one cell or several: put a header above it");
        }
        Row second = next == null ? first : next.splitAt(",");
        return second.width() > index && second.width() < first.width() ? second : first;
    }
}

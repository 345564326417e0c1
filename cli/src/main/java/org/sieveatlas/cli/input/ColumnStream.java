package org.sieveatlas.cli.input;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Text;

/** Reads one column of a table, and answers each row as it arrives. */
public final class ColumnStream {
    /** Ends the search for a name in endless input. */
    private static final int MOST_ROWS_TO_HEADER = 100;

    /** A greater number is a name, unless the first row is that wide. */
    private static final int GREATEST_POSITION = 999;

    /** A cell that was meant for a number, though it may be refused, as -5, 1.5 and 1E+15 are. */
    private static final Pattern NUMERAL =
            Pattern.compile("(=\")?[-+]?(\\d[\\d.,_'\\h]*([eE][-+]?\\d+)?|0[xob]\\p{XDigit}+)\"?");

    // What may follow a comma within a number.
    private static final String GROUP = "\\d{3}(\\D.*)?";
    private static final String DECIMALS = "\\d.*";

    private final Rows rows;
    private final Answers answers;
    private final String name;
    private int index;

    /** The row whose width the others must have: the header, or else the first row with a number. */
    private Row model;

    private boolean hasHeader;

    /** Takes the value of {@code --column}. */
    public ColumnStream(InputText text, Answers answers, String column) {
        this.rows = new Rows(text, answers);
        this.answers = answers;
        this.name = InputNumber.unpadded(column);
        if (name.matches("0*|-\\d+")) {
            throw Failure.refusal(
                    "--column takes a name or a number, and the first column is 1, not " + Text.quote(column));
        }
    }

    /** Reads to the end, and then throws a {@link Failure} if any row was bad. */
    public void read() {
        Row first = rows.next();
        if (first == null) {
            return;
        }
        if (name.matches("\\d{1,9}") && Integer.parseInt(name) <= Math.max(GREATEST_POSITION, first.width())) {
            index = Integer.parseInt(name) - 1;
            findFirstNumber(first);
        } else {
            findHeader(first);
        }
        boolean hasRows = false;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            answer(row);
            hasRows = true;
        }
        answers.finish(hasRows, "");
    }

    private void findHeader(Row first) {
        List<Long> skipped = new ArrayList<>();
        Row widest = first;
        for (Row row = first; row != null && skipped.size() < MOST_ROWS_TO_HEADER; row = rows.next()) {
            List<Integer> places = row.placesOf(name);
            if (places.size() > 1) {
                throw Failure.refusal("line " + row.line() + " has " + places.size() + " columns named "
                        + Text.quoteName(name) + ": give a number, as in --column " + (places.get(0) + 1)
                        + " or --column " + (places.get(1) + 1));
            } else if (places.size() == 1) {
                skipped.forEach(line -> answers.note("skipped, as it is above the header", line));
                index = places.get(0);
                follow(row, true);
                return;
            } else if (row.fault() != null) {
                answers.note(row.fault(), row.line());
            }
            skipped.add(row.line());
            widest = row.usedWidth() > widest.usedWidth() ? row : widest;
        }
        throw Failure.refusal("the table has no column " + Text.quoteName(name) + " in its first "
                + Text.counted(skipped.size(), "row") + "\n" + widest.describe());
    }

    private void findFirstNumber(Row first) {
        Row above = null;
        for (Row row = first; row != null; row = rows.next()) {
            boolean fitsAbove = above != null && above.separator() == row.separator() && above.width() >= row.width();
            if (row.fault() != null) {
                answer(row);
            } else if (above != null && row.mayBeSplitLike(above)) {
                String doubt = "the row has two kinds of separator: ";
                answers.complain(Failure.refusal(doubt + "name one in a first line such as sep=,"), row.line());
            } else if (!NUMERAL.matcher(row.cell(index)).matches()) {
                String cell = Text.quoteName(row.cell(index));
                answers.note("skipped, as column " + name + " has no number: " + cell, row.line());
                above = row.usedWidth() > 0 || above == null ? row : above;
            } else if (!fitsAbove && !rows.hasSeparator() && mayBeFewerCells(row, above == null ? GROUP : DECIMALS)) {
                String doubt = Text.quote(String.join(",", row.cells())) + " may have a comma within a number: ";
                answers.complain(Failure.refusal(doubt + "add a header, or a first line sep=,"), row.line());
            } else {
                follow(fitsAbove ? above : row, fitsAbove);
                answer(row);
                return;
            }
        }
        answers.finish(true, above == null ? "" : " in column " + name + "\n" + above.describe());
    }

    /** Tells whether the row would still reach the column if one of its commas belonged to a number. */
    private boolean mayBeFewerCells(Row row, String afterComma) {
        return row.width() > index + 1 && row.mayHaveCutNumber(index, afterComma);
    }

    private void follow(Row row, boolean isHeader) {
        model = row;
        hasHeader = isHeader;
        rows.follow(row);
    }

    private void answer(Row row) {
        try {
            if (row.fault() != null) {
                throw Failure.refusal(row.fault());
            } else if (row.usedWidth() == 0) {
                answers.note("skipped, as all its cells are empty", row.line());
                return;
            } else if (row.mayHideRows()) {
                answers.note("a quoted cell runs on, and any rows within it get no answer", row.line());
            }
            checkWidth(row);
            if (row.cell(index).isEmpty()) {
                throw Failure.refusal("the cell in column " + (index + 1) + " is empty or missing");
            }
            answers.answer(InputNumber.ofCell(row.cell(index), row.separator()), row.line());
        } catch (Failure failure) {
            answers.complain(failure, row.line());
        }
    }

    /** An unquoted 1,234 adds a cell, or fills one that has no heading. Without a header, it may be the model's. */
    private void checkWidth(Row row) {
        boolean fits = hasHeader ? row.width() <= model.width() : row.width() == model.width();
        if (!fits || (hasHeader && row.usedWidth() > model.usedWidth() && row.mayHaveCutNumber(index, GROUP))) {
            throw Failure.refusal("the row has " + Text.counted(fits ? row.usedWidth() : row.width(), "cell")
                    + ", and line " + model.line() + " has " + (fits ? model.usedWidth() : model.width())
                    + ": put quotes around a cell that holds the separator");
        }
    }
}

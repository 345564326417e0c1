package org.sieveatlas.cli.input;

import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Text;

/**
 * Reads one column of a table from standard input in bounded memory, and answers each row as it arrives. A bad row is
 * reported with its line, and the rest are still answered.
 */
public final class ColumnStream {
    private static final int MOST_LISTED = 50;

    /** A number from here up is a name, as a year is, unless the table has that many columns. */
    private static final int LEAST_NAME = 1000;

    private static final int FIRST_YEAR = 1900;
    private static final int LAST_YEAR = 2100;

    private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?(totals?|sum):?");

    private final Answers answers;
    private final String name;

    /** The name's value if it is digits, and otherwise 0. */
    private final int position;

    /** Takes the value of {@code --column}. */
    public ColumnStream(Answers answers, String typed) {
        this.answers = answers;
        name = CellSplitter.unpadded(typed);
        if (name.matches("0*|-\\d+")) {
            throw Failure.refusal(
                    "--column takes a name or a number, and the first column is 1, not " + Text.quote(typed));
        }
        position = name.matches("\\d{1,9}") ? Integer.parseInt(name) : 0;
    }

    /** Reads to the end, and then throws a {@link Failure} if any row was bad. */
    public void read(InputText text) {
        RowReader reader = new RowReader(text);
        TableTop top = new TableTop();
        Optional<Column> found = Optional.empty();
        while (found.isEmpty()) {
            Row row = reader.next();
            if (row != null) {
                top.add(row, reader.separators());
            } else if (top.rows().isEmpty()) {
                return;
            }
            found = find(top, row == null || top.isFull());
        }
        Column column = found.get();
        reader.separateAt(column.pattern().separators());
        boolean hasRows = false;
        for (Row row : top.rows()) {
            if (row.line() >= column.firstLine()) {
                answer(row, column);
                hasRows = true;
            } else if (row.line() != column.pattern().line() && top.holdsNumber(row)) {
                // A title is only a guess, so no number is passed over in silence.
                answers.note(Text.quote(row.text()) + " was taken for a title, and skipped", row.line());
            }
        }
        for (Row row = reader.next(); row != null; row = reader.next()) {
            answer(row, column);
            hasRows = true;
        }
        if (!hasRows) {
            answers.note("this was taken for the header, and no rows follow it", column.firstLine() - 1);
        }
        answers.finish("");
    }

    private Optional<Column> find(TableTop top, boolean all) {
        boolean byPosition =
                position > 0 && (position < LEAST_NAME || top.rows().stream().anyMatch(row -> row.width() >= position));
        Optional<Column> column =
                byPosition ? new PositionSearch(top, position - 1).find(all) : new NameSearch(top, name).find(all);
        if (column.isPresent() ? column.get().index() >= column.get().pattern().width() : all) {
            throw missing(top);
        }
        return column;
    }

    private void answer(Row row, Column column) {
        try {
            long number = column.numberIn(row);
            answers.answer(number, row.line());
            // Neither is skipped, since either may be real data.
            if (TOTAL.matcher(row.cell(0)).matches()) {
                answers.note("the row " + Text.quote(row.cell(0)) + " was answered, but may be a sum", row.line());
            } else if (row.line() == column.pattern().line() && number >= FIRST_YEAR && number <= LAST_YEAR) {
                answers.note(number + " was answered, but may be a year in a title or header", row.line());
            }
        } catch (Failure failure) {
            answers.complain(failure, row.line(), "");
        }
    }

    private Failure missing(TableTop top) {
        StringJoiner message = new StringJoiner("\n");
        message.add("the table has no column " + (position > 0 ? name : Text.quoteName(name)));
        Row header = new PositionSearch(top, 0).withoutNumbers().pattern();
        StringJoiner columns = new StringJoiner(", ", "Line " + header.line() + " has these columns: ", "");
        for (int i = 0; i < Math.min(header.width(), MOST_LISTED); i++) {
            columns.add((i + 1) + " " + Text.quoteName(header.cell(i)));
        }
        if (header.width() > MOST_LISTED) {
            columns.add("and " + Text.grouped(header.width() - MOST_LISTED) + " more");
        }
        if (header.width() > 0) {
            message.add(columns + ".");
        }
        top.rows().stream()
                .filter(row -> row.fault() != null)
                .limit(1)
                .forEach(row -> message.add("On line " + row.line() + ", " + row.fault() + "."));
        return Failure.refusal(message.toString());
    }
}

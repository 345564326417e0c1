package org.sieveatlas.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sieveatlas.cli.output.Text;

/**
 * Reads the rows of a table in bounded memory, and never waits for more input than a row needs. A quoted cell may take
 * several lines. If its quote is not closed, only its first line is lost, and the others are read again as rows.
 */
final class RowReader {
    static final int LONGEST_ROW = 100_000;

    /** The likeliest first: commas are common within the cells of other tables, and tabs are not. */
    private static final String USUAL_SEPARATORS = "\t;,";

    /** Excel's way to name the separator. */
    private static final Pattern DECLARATION = Pattern.compile("(?i)\ufeff?\"?sep=([^\"])\"?[\t;, ]*");

    private final InputText input;
    private final char[] buffer = new char[InputText.BUFFER];

    /** Text that has arrived, with a line feed for each line end. The next row begins at {@code start}. */
    private final StringBuilder pending = new StringBuilder();

    private int start;
    private long line;
    private boolean afterReturn;
    private boolean ended;
    private boolean inLongLine;
    private String separators = USUAL_SEPARATORS;

    RowReader(InputText input) {
        this.input = input;
    }

    /** Returns the characters that may separate cells. */
    String separators() {
        return separators;
    }

    void separateAt(String separator) {
        separators = separator;
    }

    /** Returns the next row that is not blank, or null at the end. */
    Row next() {
        for (Row row = nextRow(); row != null; row = nextRow()) {
            Matcher declaration = DECLARATION.matcher(row.line() == 1 ? row.text() : "");
            if (declaration.matches()) {
                separators = declaration.group(1);
            } else if (row.fault() != null || !isBlank(row)) {
                return row;
            }
        }
        return null;
    }

    private static boolean isBlank(Row row) {
        for (String cell : row.cells()) {
            if (!cell.chars().allMatch(c -> c == ' ' || USUAL_SEPARATORS.indexOf(c) >= 0)) {
                return false;
            }
        }
        return true;
    }

    private Row nextRow() {
        // The rest of a long line is skipped only now, so that a line without an end has been reported.
        while (inLongLine) {
            String rest = lineAt(0);
            inLongLine = rest != null && rest.length() > LONGEST_ROW;
            start += rest == null ? 0 : rest.length() + (inLongLine ? 0 : 1);
        }
        String first = lineAt(0);
        if (first == null) {
            return null;
        }
        line++;
        if (first.length() > LONGEST_ROW) {
            inLongLine = true;
            return Row.faulty(
                    line, first, "the row is too long: the limit is " + Text.counted(LONGEST_ROW, "character"));
        }
        CellSplitter splitter = new CellSplitter(separators);
        splitter.add(first);
        int length = first.length();
        int furtherLines = 0;
        while (splitter.isInQuotes() && !splitter.isMisquoted()) {
            String further = lineAt(length + 1);
            if (further == null || length + 1 + further.length() > LONGEST_ROW) {
                break;
            }
            splitter.add("\n" + further);
            length += 1 + further.length();
            furtherLines++;
        }
        if (splitter.isInQuotes() || splitter.isMisquoted()) {
            length = first.length();
            furtherLines = 0;
        }
        Row row = Row.of(line, pending.substring(start, start + length), separators, splitter);
        start += length + 1;
        line += furtherLines;
        return row;
    }

    /** Returns the line so far after {@code start}, or null at the end. One that is too long may be incomplete. */
    private String lineAt(int offset) {
        int stop = pending.indexOf("\n", start + offset);
        while (stop < 0 && !ended && pending.length() - start - offset <= LONGEST_ROW) {
            int searched = pending.length() - start;
            fill();
            stop = pending.indexOf("\n", searched);
        }
        return stop < 0 && ended ? null : pending.substring(start + offset, stop < 0 ? pending.length() : stop);
    }

    private void fill() {
        pending.delete(0, start);
        start = 0;
        int count = input.read(buffer);
        for (int i = 0; i < count; i++) {
            if (buffer[i] != '\n' || !afterReturn) {
                pending.append(InputText.endsLine(buffer[i]) ? '\n' : buffer[i]);
            }
            afterReturn = buffer[i] == '\r';
        }
        ended = count < 0;
        if (ended && !pending.isEmpty() && pending.charAt(pending.length() - 1) != '\n') {
            pending.append('\n');
        }
    }
}

package org.sieveatlas.cli.input;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sieveatlas.cli.output.Text;

/**
 * Hands FastCSV the lines of one row at a time. Left to read by itself, it would need the separator in advance, and
 * would take all the rows after an unclosed quote for one cell. Here such a quote costs only its own line.
 */
final class Rows {
    private static final int LONGEST_ROW = 100_000;

    /** Excel's way to name the separator. */
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"])\"?[\t;, ]*");

    private static final Pattern QUOTED_CELL = Pattern.compile("(?<![^\t;, ])(?:\"[^\"]*+\"?)++");

    private final InputText input;
    private final Answers answers;
    private final CsvReader.CsvReaderBuilder csv = CsvReader.builder().trimWhitespacesAroundQuotes(true);
    private final CsvRecordHandler handler =
            CsvRecordHandler.builder().maxFields(LONGEST_ROW + 2).build();

    /** The lines that were read in search of a closing quote that never came. */
    private final Deque<String> unread = new ArrayDeque<>();

    private long line;

    /** The separator of the whole table, or 0 while each row still chooses its own. */
    private char separator;

    /** In a table of one column, a blank line is an empty cell. */
    private boolean hasOneColumn;

    Rows(InputText input, Answers answers) {
        this.input = input;
        this.answers = answers;
    }

    boolean hasSeparator() {
        return separator != 0;
    }

    void follow(Row row) {
        separator = row.separator();
        hasOneColumn = row.width() == 1;
    }

    /** Returns the next row, or null at the end. */
    Row next() {
        for (String text = nextLine(); text != null; text = nextLine()) {
            line++;
            answers.checkDecoded(text, line);
            Matcher declaration = DECLARATION.matcher(text);
            if (line == 1 && declaration.matches()) {
                separator = declaration.group(1).charAt(0);
            } else if (text.length() > LONGEST_ROW) {
                return faulty("the row is too long: the limit is " + Text.counted(LONGEST_ROW, "character"));
            } else if (hasOneColumn || !text.isBlank()) {
                return rowFrom(text);
            }
        }
        return null;
    }

    private Row rowFrom(String first) {
        Deque<String> further = new ArrayDeque<>();
        StringBuilder text = new StringBuilder(first);
        Row row = split(first);
        for (String next; row == null && text.length() <= LONGEST_ROW && (next = nextLine()) != null; ) {
            further.push(next);
            text.append('\n').append(next);
            row = next.contains("\"") && text.length() <= LONGEST_ROW ? split(text.toString()) : null;
        }
        if (row == null || row.fault() != null) {
            further.forEach(unread::push);
            return row == null ? faulty("the row has a quote that is not closed") : row;
        }
        answers.checkDecoded(text.toString(), line);
        line += further.size();
        return row;
    }

    /** Returns the row, or null if the text ends within quotes. */
    private Row split(String text) {
        char mark = hasSeparator() ? separator : separatorOf(text);
        try {
            // One more separator adds an empty cell, unless it falls within quotes.
            List<String> fields = csv.fieldSeparator(mark)
                    .ofSingleCsvRecord(handler, text + mark)
                    .getFields();
            List<String> cells = new ArrayList<>(fields);
            cells.replaceAll(InputNumber::unpadded);
            cells.remove(cells.size() - 1);
            return fields.get(cells.size()).isEmpty() ? new Row(line, mark, cells, null) : null;
        } catch (CsvParseException misquoted) {
            return faulty("the row has a quote that is not closed at the end of its cell");
        }
    }

    /** Commas are common within the cells of other tables, and tabs are not. */
    private static char separatorOf(String text) {
        String unquoted = QUOTED_CELL.matcher(text).replaceAll("");
        return unquoted.contains("\t") ? '\t' : unquoted.contains(";") ? ';' : ',';
    }

    private Row faulty(String fault) {
        return new Row(line, ',', List.of(), fault);
    }

    /** Returns the next line, cut short just past the limit, or null at the end. */
    private String nextLine() {
        if (!unread.isEmpty()) {
            return unread.pop();
        }
        StringBuilder text = new StringBuilder();
        int c = input.read();
        for (; c != '\n' && c != InputText.END; c = input.read()) {
            if (text.length() <= LONGEST_ROW) {
                text.append((char) c);
            }
        }
        return c == InputText.END && text.isEmpty() ? null : text.toString();
    }
}

package org.sieveatlas.cli.input;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Text;

/** Finds a column by its name. A title may hold the name too, so the header is certain only once a number follows. */
final class NameSearch {
    private final TableTop top;
    private final String name;

    NameSearch(TableTop top, String name) {
        this.top = top;
        this.name = name;
    }

    /** Returns the column if the rows so far show it. If they are {@code all} there will be, a header is enough. */
    Optional<Column> find(boolean all) {
        List<Row> rows = top.rows();
        Row header = null;
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            Optional<Row> named = asHeader(i);
            if (named.isPresent() && (header == null || isTitle(header, named.get()))) {
                header = named.get();
            } else if (header != null && hasNumberBelow(header, row)) {
                return Optional.of(columnOf(header));
            } else if (header != null && i + 1 < rows.size() && isTitleOfTable(header, row, rows.get(i + 1))) {
                header = null;
            }
        }
        return all && header != null && !endsTable(header) ? Optional.of(columnOf(header)) : Optional.empty();
    }

    /** Returns the places, from 0, of the cells that have this name. */
    private List<Integer> places(Row row) {
        String wanted = folded(name);
        return IntStream.range(0, row.width())
                .filter(i -> folded(row.cell(i)).equalsIgnoreCase(wanted))
                .boxed()
                .toList();
    }

    private static String folded(String name) {
        String spaced = Normalizer.normalize(name, Normalizer.Form.NFC).replaceAll("[\\h\\v]+", " ");
        return spaced.toUpperCase(Locale.ROOT);
    }

    private boolean hasNumberBelow(Row header, Row row) {
        return InputItem.isNumber(
                row.splitAt(header.separators()).cell(places(header).get(0)));
    }

    /** Returns the row, split so that a cell has the name, unless it is data that happens to hold the name. */
    private Optional<Row> asHeader(int i) {
        return top.separators().stream()
                .map(top.rows().get(i)::splitAt)
                .map(row -> row.width() > 1 || top.isSeparatorDeclared() ? row : row.splitAt(""))
                .filter(row -> !places(row).isEmpty() && !isData(row, i))
                .findFirst();
    }

    private boolean isData(Row row, int i) {
        return TableTop.hasNumbers(row)
                && top.rows().subList(0, i).stream()
                        .anyMatch(above -> TableTop.haveSameShape(above, row) && !TableTop.isTitleOver(above, row));
    }

    /** Tells whether the row with the name stands above another header, which lacks the name. */
    private boolean isTitleOfTable(Row named, Row header, Row data) {
        boolean alone = named.usedWidth() == 1;
        return (alone || (TableTop.isSentence(named) && !TableTop.haveSameShape(named, header)))
                && TableTop.filledCells(header) > 1
                && TableTop.haveSameShape(header, data)
                && TableTop.isHeadingOver(header, data);
    }

    private static boolean isTitle(Row row, Row header) {
        // Joined files repeat their header.
        boolean repeated = row.cells().equals(header.cells());
        return row.width() == 1
                || (!repeated && (TableTop.isTitleOver(row, header) || TableTop.isTitleOverHeader(row, header)));
    }

    /** Tells whether the row stands below data, as a line "Total" does. */
    private boolean endsTable(Row row) {
        return top.rows().stream()
                .anyMatch(above -> above.line() < row.line()
                        && TableTop.hasNumbers(above)
                        && !TableTop.isTitleOver(above, row)
                        && !TableTop.isTitleOverHeader(above, row));
    }

    private Column columnOf(Row header) {
        List<Integer> places = places(header);
        if (places.size() > 1) {
            throw Failure.refusal("line " + header.line() + " has " + Text.counted(places.size(), "column") + " named "
                    + Text.quoteName(name) + ": give a number, as in --column " + (places.get(0) + 1) + " or --column "
                    + (places.get(1) + 1));
        }
        return new Column(header, places.get(0), header.line() + 1);
    }
}

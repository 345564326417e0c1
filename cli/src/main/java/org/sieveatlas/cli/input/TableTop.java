package org.sieveatlas.cli.input;

import java.util.ArrayList;
import java.util.List;

/** The first rows of a table, held until the column is found, and the signs that tell titles, header and data apart. */
final class TableTop {
    /** Ends the search in endless input. */
    private static final int MOST_ROWS = 100;

    private final List<Row> rows = new ArrayList<>();
    private List<String> separators = List.of();
    private int characters;

    /** Holds the row, split at the first of the possible separators that it has. */
    void add(Row row, String possible) {
        separators = possible.chars().mapToObj(Character::toString).toList();
        Row split = separators.stream()
                .map(row::splitAt)
                .filter(cut -> cut.width() > 1 || isSeparatorDeclared())
                .findFirst()
                .orElse(row.splitAt(""));
        rows.add(split);
        characters += row.text().length();
    }

    boolean isFull() {
        return rows.size() >= MOST_ROWS || characters > RowReader.LONGEST_ROW;
    }

    List<Row> rows() {
        return rows;
    }

    List<String> separators() {
        return separators;
    }

    boolean isSeparatorDeclared() {
        return separators.size() == 1;
    }

    /** Tells whether the row has a number, whichever of the possible separators is the true one. */
    boolean holdsNumber(Row row) {
        return separators.stream()
                .flatMap(separator -> row.splitAt(separator).cells().stream())
                .anyMatch(InputItem::isNumber);
    }

    static long filledCells(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    static boolean hasNumbers(Row row) {
        return row.cells().stream().anyMatch(InputItem::isNumeric);
    }

    static boolean haveSameShape(Row a, Row b) {
        return a.width() == b.width() && a.separators().equals(b.separators());
    }

    /** Tells whether the row begins as "Sales, 2024" does, with a space that a program would not write. */
    static boolean isSentence(Row row) {
        return isWord(row.cell(0)) && hasSpacedComma(row);
    }

    static boolean isTitleOver(Row row, Row below) {
        return filledCells(row) < Math.min(2, filledCells(below)) || (isSentence(row) && !hasSpacedComma(below));
    }

    static boolean haveBlankBetween(Row row, Row below) {
        return below.line() > row.line() + row.text().lines().count();
    }

    /** Tells whether a gap, or a fuller row below, shows that a row such as "Made by,Ann" is not the header. */
    static boolean isTitleOverHeader(Row row, Row header) {
        return haveBlankBetween(row, header) || row.usedWidth() < header.usedWidth();
    }

    /** Tells whether the row has words, and no number, in the columns where the data has numbers. */
    static boolean isHeadingOver(Row row, Row data) {
        boolean words = false;
        for (int i = 0; i < data.width(); i++) {
            if (InputItem.isNumeric(data.cell(i)) && !row.cell(i).isEmpty()) {
                if (InputItem.isNumeric(row.cell(i))) {
                    return false;
                }
                // A cell such as 12x is more likely a mistyped number than a name.
                words |= !Character.isDigit(row.cell(i).charAt(0));
            }
        }
        return words;
    }

    private static boolean isWord(String cell) {
        return !cell.isEmpty() && !InputItem.isNumeric(cell);
    }

    private static boolean hasSpacedComma(Row row) {
        return row.separators().equals(",") && row.text().contains(row.cell(0) + ", ");
    }
}

package org.sieveatlas.cli.input;

import java.util.ArrayList;
import java.util.List;

/**
 * Cuts the text of one row into cells, as RFC 4180 does, but without the padding around them. A quote within a cell
 * that does not begin with one is ordinary text.
 */
final class CellSplitter {
    private enum Place {
        BEFORE_CELL,
        IN_TEXT,
        IN_QUOTES,
        JUST_AFTER_QUOTE,
        AFTER_QUOTES
    }

    private final String separators;
    private final List<String> cells = new ArrayList<>();
    private final StringBuilder cell = new StringBuilder();
    private Place place = Place.BEFORE_CELL;
    private boolean misquoted;

    /** Any one of these characters ends a cell. */
    CellSplitter(String separators) {
        this.separators = separators;
    }

    /** Spaces of any script, byte-order marks, and the Ctrl-Z with which DOS ended a file. */
    static boolean isPadding(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0xfeff || c == 0x1a;
    }

    static String unpadded(CharSequence text) {
        int start = 0;
        int stop = text.length();
        while (start < stop && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < stop && isPadding(text.charAt(stop - 1))) {
            stop--;
        }
        return text.subSequence(start, stop).toString();
    }

    void add(String text) {
        for (int i = 0; i < text.length(); i++) {
            add(text.charAt(i));
        }
    }

    private void add(char c) {
        if (place == Place.IN_QUOTES) {
            if (c == '"') {
                place = Place.JUST_AFTER_QUOTE;
            } else {
                cell.append(c);
            }
        } else if (separators.indexOf(c) >= 0) {
            endCell();
        } else if (place == Place.IN_TEXT) {
            cell.append(c);
        } else if (isPadding(c)) {
            place = place == Place.BEFORE_CELL ? place : Place.AFTER_QUOTES;
        } else if (place == Place.BEFORE_CELL) {
            place = c == '"' ? Place.IN_QUOTES : Place.IN_TEXT;
            cell.append(c == '"' ? ' ' : c);
        } else if (place == Place.JUST_AFTER_QUOTE && c == '"') {
            place = Place.IN_QUOTES;
            cell.append(c);
        } else {
            // The quotes are put back, so that "12"3 is not read as 123.
            cell.replace(0, 1, "\"").append('"').append(c);
            place = Place.IN_TEXT;
            misquoted |= cell.indexOf("\n") >= 0;
        }
    }

    private void endCell() {
        cells.add(unpadded(cell));
        cell.setLength(0);
        place = Place.BEFORE_CELL;
    }

    boolean isInQuotes() {
        return place == Place.IN_QUOTES;
    }

    /** Tells whether a quote from an earlier line ended within a cell, and so was ended by another cell's opening. */
    boolean isMisquoted() {
        return misquoted;
    }

    List<String> finish() {
        endCell();
        return cells;
    }
}

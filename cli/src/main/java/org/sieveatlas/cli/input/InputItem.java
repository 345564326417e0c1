package org.sieveatlas.cli.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sieveatlas.cli.arguments.NumberParser;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Text;

/**
 * Reads an item of standard input that is more than plain digits. It is stricter than {@link NumberParser}, because
 * a file's items were often written by a program that means something else by a comma, a dash or an exponent.
 */
final class InputItem {
    /** Byte-order marks from joined files, the spaces of other scripts, and the commas of empty cells. */
    private static final Pattern PADDING = Pattern.compile("^[\\h\\ufeff,]+|[\\h\\ufeff,]+$");

    /** One cell of a spreadsheet, perhaps kept as text by a formula. */
    private static final Pattern CELL = Pattern.compile("=?\"([^\"]*)\"");

    private static final Pattern LIST = Pattern.compile("\\d+(,(0|[1-9]\\d*+)){2,}");

    /** Groups of three digits, or of two and then three as in India. */
    private static final Pattern GROUPS = Pattern.compile("\\d{1,3}(,\\d{2,3})*,\\d{3}");

    private static final Pattern SCIENTIFIC = Pattern.compile("\\d(?:[.,](\\d+))?[eE](\\+?)(\\d{1,3})");
    private static final Pattern DATE_OR_DEBT = Pattern.compile("\\d{1,4}([-/]\\d{1,4})+|\\([\\d,.]+\\)");

    private InputItem() {}

    /** Returns the item without what surrounds it; or its parts, if its commas can only be those of a list. */
    static List<String> split(String item) {
        String bare = PADDING.matcher(item).replaceAll("");
        if (isList(bare) && !GROUPS.matcher(bare).matches()) {
            return List.of(bare.split(",", -1));
        }
        return bare.isEmpty() || bare.equals("\"\"") ? List.of() : List.of(bare);
    }

    static boolean isList(String text) {
        return LIST.matcher(text).matches();
    }

    /** Returns the value of one of the parts, or throws a {@link Failure} that says why it has none for certain. */
    static long parse(String part) {
        Matcher cell = CELL.matcher(part);
        String text = cell.matches() ? PADDING.matcher(cell.group(1)).replaceAll("") : part;
        if (!cell.matches() && text.matches("[\\d.]+(,[\\d.]+)+")) {
            throw oneOrSeveral(part);
        }
        return value(text, part);
    }

    /** Returns the value of a cell of a table, in which commas and spaces can only be those of one number. */
    static long parseCell(String cell) {
        Matcher formula = CELL.matcher(cell);
        return value(formula.matches() ? formula.group(1) : cell, cell);
    }

    static boolean isNumber(String cell) {
        if (!hasDigit(cell)) {
            return false;
        }
        try {
            parseCell(cell);
            return true;
        } catch (Failure notANumber) {
            return false;
        }
    }

    /** Tells whether a cell is a number or was meant for one, as -5, 1.5 and 1E+15 were. */
    static boolean isNumeric(String cell) {
        return hasDigit(cell)
                && (cell.codePoints().noneMatch(Character::isLetter)
                        || SCIENTIFIC.matcher(cell).matches()
                        || isNumber(cell));
    }

    private static boolean hasDigit(String cell) {
        return cell.chars().anyMatch(Character::isDigit);
    }

    private static long value(String text, String part) {
        if (mayBeRounded(text)) {
            throw bad(part, "may have lost digits to a spreadsheet's rounding: write out all its digits");
        }
        // The pattern recurses for each part, so a long cell is left for the parser to refuse.
        if (text.length() <= NumberParser.MAX_LENGTH
                && DATE_OR_DEBT.matcher(text).matches()) {
            throw bad(part, "may be a date, a range or a negative amount: write the number in plain digits");
        }
        return NumberParser.parse(text);
    }

    /** Tells 1.23457E+11 and 1E+15, as programs print them, from 1e15 and 2.5e3, as people type them. */
    private static boolean mayBeRounded(String text) {
        Matcher number = SCIENTIFIC.matcher(text);
        if (!number.matches()) {
            return false;
        }
        int decimals = number.group(1) == null ? 0 : number.group(1).length();
        return decimals < Integer.parseInt(number.group(3))
                && (decimals > 1 || !number.group(2).isEmpty());
    }

    static Failure oneOrSeveral(String text) {
        return bad(text, "may be one number or several: write one in plain digits, or put each on its own line");
    }

    private static Failure bad(String text, String complaint) {
        return Failure.refusal(Text.quote(text) + " " + complaint);
    }
}

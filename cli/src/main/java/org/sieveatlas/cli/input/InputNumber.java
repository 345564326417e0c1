package org.sieveatlas.cli.input;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sieveatlas.cli.arguments.NumberParser;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Text;

/**
 * Reads one number of standard input, or throws a {@link Failure}. It is stricter than {@link NumberParser}, because
 * the program that wrote a file may mean something else by a comma, a space, a dash or an exponent.
 */
final class InputNumber {
    private static final Pattern DATE_OR_CODE = Pattern.compile("(?=.+[-/)])(?=.*\\d)[^\\p{L}^*<]+");
    private static final Pattern ARITHMETIC = Pattern.compile("(?is)(?=.*\\d).*([*/^()<]|[^e][-+]|x.*[-+]).*");
    private static final Pattern SCIENTIFIC = Pattern.compile("\\+?\\d+(?:[.,](\\d+))?[eE](\\+?)(\\d{1,3})");
    private static final Pattern LIST = Pattern.compile("\\d+(,(0|[1-9]\\d*+)){2,}");

    /** Groups of three digits, or of two and then three as in India. */
    private static final Pattern GROUPS = Pattern.compile("\\d{1,3}(,\\d{2,3})*,\\d{3}");

    /** A spreadsheet writes ="12" to keep a number as text. */
    private static final Pattern QUOTED = Pattern.compile("=?\"([^\"]*)\"");

    private InputNumber() {}

    /** Tells whether the text is plain digits, and too few to overflow. */
    static boolean isDigits(String text) {
        boolean digits = !text.isEmpty() && text.length() < 19;
        for (int i = 0; digits && i < text.length(); i++) {
            digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
        }
        return digits;
    }

    /** Tells whether the commas of a word can only be those of a list. */
    static boolean isList(String word) {
        return word.contains(",")
                && LIST.matcher(word).matches()
                && (word.length() > NumberParser.MAX_LENGTH
                        || !GROUPS.matcher(word).matches());
    }

    /** Reads a word of a list. It may hold arithmetic, unless quotes make it a cell. */
    static long ofWord(String word, char separator) {
        if (isDigits(word) || QUOTED.matcher(word).matches()) {
            return ofCell(word, separator);
        }
        if (DATE_OR_CODE.matcher(word).matches()) {
            throw bad(word, "may be a date, a range, a code or a negative amount: write the number in plain digits");
        }
        refuseIfRounded(word);
        if (word.matches(".*\\d,\\d.*")) {
            throw oneOrSeveral(word);
        }
        return NumberParser.parse(word);
    }

    /** Reads a cell of a row that has this separator. Where semicolons separate, a comma is mostly a decimal point. */
    static long ofCell(String text, char separator) {
        if (isDigits(text)) {
            return Long.parseLong(text);
        }
        Matcher quoted = QUOTED.matcher(text);
        String cell = quoted.matches() ? unpadded(quoted.group(1)) : text;
        if (cell.length() <= NumberParser.MAX_LENGTH && ARITHMETIC.matcher(cell).matches()) {
            throw bad(cell, "is not a number: a cell holds no arithmetic, date, range or code");
        }
        refuseIfRounded(cell);
        long number = NumberParser.parse(cell);
        if (cell.contains(",") && (separator != ',' || cell.matches(".*[eE].*"))) {
            throw cell.indexOf(',') < cell.lastIndexOf(',')
                    ? oneOrSeveral(cell)
                    : bad(cell, "may mean " + cell.replace(',', '.') + " or " + number + ": write it in plain digits");
        }
        if (cell.contains(" ") && separator != ';') {
            throw oneOrSeveral(cell);
        }
        return number;
    }

    /** Drops the spaces of any script from both ends, and the byte-order marks that joining files leaves. */
    static String unpadded(String text) {
        int start = 0;
        int stop = text.length();
        while (start < stop && isPadding(text.charAt(start))) {
            start++;
        }
        while (start < stop && isPadding(text.charAt(stop - 1))) {
            stop--;
        }
        return text.substring(start, stop);
    }

    private static boolean isPadding(char c) {
        return Character.isSpaceChar(c) || c == '\t' || c == 0xfeff;
    }

    /** Tells 1.23457E+11 and 1E+15, as programs print them, from 1e15 and 2.5e3, as people type them. */
    private static void refuseIfRounded(String text) {
        Matcher number = SCIENTIFIC.matcher(text);
        if (number.matches()) {
            int decimals = number.group(1) == null ? 0 : number.group(1).length();
            boolean printed = decimals > 1 || !number.group(2).isEmpty();
            if (printed && decimals < Integer.parseInt(number.group(3))) {
                throw bad(text, "may have lost digits to a spreadsheet's rounding: write out all its digits");
            }
        }
    }

    static Failure oneOrSeveral(String text) {
        return bad(text, "may be one number or several: write one in plain digits, or put each on its own line");
    }

    private static Failure bad(String text, String complaint) {
        return Failure.refusal(Text.quote(text) + " " + complaint);
    }
}

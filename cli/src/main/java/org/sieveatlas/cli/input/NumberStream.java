package org.sieveatlas.cli.input;

import org.sieveatlas.cli.arguments.NumberParser;
import org.sieveatlas.cli.output.Failure;

/** Reads a list of numbers a word at a time, so that neither the list nor a line of it need fit in memory. */
public final class NumberStream {
    /** The length of the largest number in groups of three. */
    private static final int LONGEST_GROUPED = 25;

    private final InputText text;
    private final Answers answers;
    private final StringBuilder word = new StringBuilder();

    /** Short numbers, a space apart, which wait until it is known that they are not the groups of 1 000 000. */
    private final StringBuilder groups = new StringBuilder();

    private long line = 1;
    private boolean isBlank = true;

    /** Whether the word in hand has proved to be a list too long to hold, which each further comma then cuts. */
    private boolean inList;

    /** The last tab or semicolon on this line, or else a comma. It decides how a quoted cell may group its digits. */
    private char separator = ',';

    public NumberStream(InputText text, Answers answers) {
        this.text = text;
        this.answers = answers;
    }

    /** Reads to the end, and then throws a {@link Failure} if any item was bad. */
    public void read() {
        for (int end = answerNext(); end != InputText.END; end = answerNext()) {
            inList &= end == ',';
            isBlank &= end != ';' && end != ',';
            if (end == '\n') {
                line++;
                separator = ',';
            }
        }
        answers.finish(!isBlank, "; to read one column of a table, add --column NAME or NUMBER");
    }

    /** Answers the next word, and returns the character that ends it. */
    private int answerNext() {
        long number = groups.isEmpty() ? text.readPlainNumber(inList) : -1;
        int end = number >= 0 ? text.read() : readWord();
        separator = end == ';' || end == '\t' ? (char) end : separator;
        if (number >= 0) {
            answers.answer(number, line);
        } else if (word.isEmpty()) {
            answerGroups();
        } else {
            takeWord(end);
        }
        return end;
    }

    private void takeWord(int end) {
        String item = word.length() > NumberParser.MAX_LENGTH ? word.toString() : InputNumber.unpadded(word.toString());
        answers.checkDecoded(item, line);
        isBlank &= item.isEmpty();
        String whole = item.indexOf('.') == 3 ? item.substring(0, 3) : item; // As in 1 000.00
        if (!groups.isEmpty() && whole.length() == 3 && InputNumber.isDigits(whole)) {
            groups.append(' ').append(item);
        } else {
            answerGroups();
            if (end == ' ' && item.length() <= 3 && InputNumber.isDigits(item) && !item.startsWith("0")) {
                groups.append(item);
            } else {
                answerWord(item);
            }
        }
        if (end != ' ' || groups.length() > LONGEST_GROUPED) {
            answerGroups();
        }
    }

    /** Reads a word, of which it keeps enough to show that it is too long, and returns the character that ends it. */
    private int readWord() {
        word.setLength(0);
        boolean quoted = false;
        for (int c = text.read(); ; c = text.read()) {
            if (c == '\n' || c == InputText.END || (!quoted && separates(c))) {
                return c;
            }
            if (word.length() < 2 * NumberParser.MAX_LENGTH) {
                word.append((char) c);
            }
            quoted ^= c == '"';
        }
    }

    /** A comma separates where no number could hold it: in a long list, or after a space, a quote or another comma. */
    private boolean separates(int c) {
        if (c != ',') {
            return c == ' ' || c == '\t' || c == ';' || c == '\f' || c == 0x0b;
        }
        inList = inList || (word.length() > NumberParser.MAX_LENGTH && InputNumber.isList(word.toString()));
        return inList || word.isEmpty() || "\",".indexOf(word.charAt(word.length() - 1)) >= 0;
    }

    /** Spaces separate numbers, as for GNU factor; but a list would not write 0 as 000 after a number without zeros. */
    private void answerGroups() {
        if (groups.isEmpty()) {
            return;
        }
        String held = groups.toString();
        groups.setLength(0);
        if (held.contains(" 0") || held.contains(".")) {
            answers.complain(InputNumber.oneOrSeveral(held), line);
            return;
        }
        for (String number : held.split(" ", -1)) {
            answers.answer(Long.parseLong(number), line);
        }
    }

    private void answerWord(String whole) {
        String bare = whole.endsWith(",") ? whole.substring(0, whole.length() - 1) : whole;
        for (String item : InputNumber.isList(bare) ? bare.split(",", -1) : new String[] {bare}) {
            try {
                if (!item.isEmpty() && !item.equals("\"\"")) {
                    answers.answer(InputNumber.ofWord(item, separator), line);
                }
            } catch (Failure failure) {
                answers.complain(failure, line);
            }
        }
    }
}

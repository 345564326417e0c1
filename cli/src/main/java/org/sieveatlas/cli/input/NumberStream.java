package org.sieveatlas.cli.input;

import org.sieveatlas.cli.arguments.NumberParser;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Text;

/**
 * Reads numbers from standard input in constant memory, and answers each as it arrives. Lines, tabs, semicolons and
 * spaces separate the items. A bad item is reported with its line, and the rest are still answered.
 */
public final class NumberStream {
    /** Below this, a further digit cannot overflow. */
    private static final long ROOM_FOR_A_DIGIT = Long.MAX_VALUE / 10;

    /** The length of the largest number in groups of three. */
    private static final int LONGEST_GROUPED = 25;

    private static final String TABLE_ADVICE = "; to read one column of a table, add --column NAME or NUMBER";

    private final Answers answers;

    /** The item in hand. Its value is known while it is plain digits, and is -1 otherwise. */
    private final char[] item = new char[NumberParser.MAX_LENGTH];

    private int length;
    private long value;
    private boolean tooLong;
    private boolean inQuotes;

    /** Whether this line has shown its commas to be those of a list. */
    private boolean inList;

    /** Whether this line has had a tab, a semicolon or a comma outside quotes, as a row of a table has. */
    private boolean inRow;

    private boolean advised;

    /** Short numbers, a space apart, which wait until it is known that they are not the groups of 1 000 000. */
    private final StringBuilder groups = new StringBuilder();

    private long line = 1;

    /** Where a carriage return was the last thing read, a line feed ends no further line. */
    private boolean afterReturn;

    public NumberStream(Answers answers) {
        this.answers = answers;
    }

    /** Reads to the end, and then throws a {@link Failure} if any item was bad. */
    public void read(InputText text) {
        char[] buffer = new char[InputText.BUFFER];
        for (int n = text.read(buffer); n >= 0; n = text.read(buffer)) {
            take(buffer, n);
        }
        endItem('\n');
        answers.finish(advised ? TABLE_ADVICE : "");
    }

    private void take(char[] buffer, int count) {
        for (int i = takeDigits(buffer, 0, count); i < count; i = takeDigits(buffer, i + 1, count)) {
            takeOther(buffer[i]);
        }
    }

    /** Adds to a plain number for as long as it stays one, and returns the place where it stopped. */
    private int takeDigits(char[] buffer, int from, int count) {
        long number = value;
        int filled = length;
        int end = number < 0 ? from : Math.min(count, from + item.length - filled);
        int i = from;
        for (; i < end && buffer[i] >= '0' && buffer[i] <= '9' && number < ROOM_FOR_A_DIGIT; i++) {
            item[filled++] = buffer[i];
            number = 10 * number + (buffer[i] - '0');
        }
        value = number;
        length = filled;
        return i;
    }

    private void takeOther(char c) {
        boolean endsNoLine = c == '\n' && afterReturn && length == 0;
        afterReturn = c == '\r';
        if (InputText.endsLine(c)) {
            endItem(c);
            line += endsNoLine ? 0 : 1;
            inList = false;
            inRow = false;
        } else if (separates(c)) {
            inRow |= c == '\t' || c == ';';
            endItem(c);
        } else if (c != 0xfeff || length > 0) {
            append(c);
        }
    }

    private boolean separates(char c) {
        return switch (c) {
            case '\t', ';', '\f', 0x0b, 0x1a -> true; // The last is Ctrl-Z, with which DOS ended a file.
            case ' ' -> !inQuotes;
            case ',' -> inList;
            default -> false;
        };
    }

    private void append(char c) {
        if (length == item.length && !tooLong) {
            overflow();
            takeOther(c);
        } else if (!tooLong) {
            if (c == '"' && endsWithCellAndComma()) {
                endItem(',');
            }
            inRow |= c == ',' && !inQuotes;
            item[length++] = c;
            value = -1;
            inQuotes ^= c == '"';
        }
    }

    /** A comma between two quoted cells cannot be part of a number. */
    private boolean endsWithCellAndComma() {
        int end = length;
        while (end > 0 && item[end - 1] == ',') {
            end--;
        }
        return !inQuotes && end > 0 && end < length && item[end - 1] == '"';
    }

    /** Refuses an item that has filled its array, unless it is the beginning of a long list. */
    private void overflow() {
        String text = new String(item);
        int comma = text.lastIndexOf(',');
        if (comma > 0 && InputItem.isList(text.substring(0, comma))) {
            inList = true;
            length = 0;
            value = 0;
            take(text.toCharArray(), text.length());
        } else {
            endGroups();
            tooLong = true;
            complain(Failure.refusal(Text.quote(text) + " is too long: the limit is " + item.length + " characters"));
        }
    }

    private void endItem(char separator) {
        boolean isShort = value >= 0 && length > 0 && length <= 3;
        if (isShort && length == 3 && !groups.isEmpty()) {
            groups.append(' ').append(item, 0, length);
        } else {
            endGroups();
            if (isShort && separator == ' ' && item[0] != '0') {
                groups.append(item, 0, length);
            } else if (length > 0 && !tooLong) {
                answerItem();
            }
        }
        if (separator != ' ' || groups.length() > LONGEST_GROUPED) {
            endGroups();
        }
        length = 0;
        value = 0;
        tooLong = false;
        inQuotes = false;
    }

    private void answerItem() {
        if (value >= 0) {
            answers.answer(value, line);
            return;
        }
        for (String part : InputItem.split(new String(item, 0, length))) {
            try {
                answers.answer(InputItem.parse(part), line);
            } catch (Failure failure) {
                complain(failure);
            }
        }
    }

    /** Spaces separate numbers, as for GNU factor; but a list would not write 0 as 000 after a number without zeros. */
    private void endGroups() {
        if (groups.isEmpty()) {
            return;
        }
        String text = groups.toString();
        groups.setLength(0);
        if (text.contains(" 0")) {
            complain(InputItem.oneOrSeveral(text));
            return;
        }
        for (String number : text.split(" ", -1)) {
            answers.answer(Long.parseLong(number), line);
        }
    }

    private void complain(Failure failure) {
        answers.complain(failure, line, inRow && !advised ? TABLE_ADVICE : "");
        advised |= inRow;
    }
}

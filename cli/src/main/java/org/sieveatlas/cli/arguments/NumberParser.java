package org.sieveatlas.cli.arguments;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Text;

/**
 * Reads a number as people type it, and computes it exactly.
 *
 * <pre>
 * number  = sum | signed "&lt;&lt;" signed
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom [("^" | "**") signed]
 * atom    = "(" number ")" | ("0x" | "0o" | "0b") digits | digits ["." digits] [("e" | "E") ["+" | "-"] digits]
 * </pre>
 */
public final class NumberParser {
    static final String FORMS = "Write numbers like 1000000, 1_000_000, 1e6, 10^6, 2^32-1, 1<<16, 0xff or 1e6/2.";

    public static final int MAX_LENGTH = 200;
    static final int MAX_NESTING = 20;

    /** The digits allowed on either side of the point in every step, which keeps 9^9^9^9 from being computed. */
    static final int MAX_DIGITS = 200;

    /** Underscore, comma, apostrophe and the spaces that typesetting puts between groups of digits. */
    private static final String SEPARATORS = "_,' \u00a0\u2009\u202f";

    private static final String LIMIT = "the limit, 2^63-1 = " + Long.MAX_VALUE;

    private final String text;
    private int position;
    private int nesting;

    private NumberParser(String text) {
        this.text = text;
    }

    /** Returns the value, from 0 to 2^63 - 1, or throws a {@link Failure} that says what is wrong with the text. */
    public static long parse(String text) {
        return new NumberParser(text).wholeNumber();
    }

    private long wholeNumber() {
        if (text.length() > MAX_LENGTH) {
            throw bad("is too long: the limit is " + MAX_LENGTH + " characters");
        }
        BigDecimal value = number();
        skipSpaces();
        if (position < text.length()) {
            throw notANumber();
        }
        if (value.signum() < 0) {
            throw bad("is negative; numbers run from 0 to 2^63-1");
        }
        if (!isWhole(value)) {
            throw bad("is not a whole number");
        }
        if (value.compareTo(BigDecimal.valueOf(Long.MAX_VALUE)) > 0) {
            throw bad("is past " + LIMIT);
        }
        return value.longValue();
    }

    private BigDecimal number() {
        BigDecimal first = signed();
        if (!take("<<")) {
            BigDecimal value = sum(first);
            if (take("<<")) {
                throw ambiguousShift();
            }
            return value;
        }
        BigDecimal value = bounded(first.multiply(power(BigDecimal.valueOf(2), signed())));
        if (!isWhole(first)) {
            throw bad("shifts " + first.toPlainString() + ", which is not a whole number");
        }
        skipSpaces();
        if (takeAdjacent("+-*/<")) {
            throw ambiguousShift();
        }
        return value;
    }

    private BigDecimal sum(BigDecimal first) {
        BigDecimal value = product(first);
        while (true) {
            if (take("+")) {
                value = bounded(value.add(product(signed())));
            } else if (take("-")) {
                value = bounded(value.subtract(product(signed())));
            } else {
                return value;
            }
        }
    }

    private BigDecimal product(BigDecimal first) {
        BigDecimal value = first;
        while (true) {
            if (take("*")) {
                value = bounded(value.multiply(signed()));
            } else if (take("/")) {
                value = quotient(value, signed());
            } else {
                return value;
            }
        }
    }

    private BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
        if (divisor.signum() == 0) {
            throw bad("divides by 0");
        }
        BigDecimal[] parts = dividend.divideAndRemainder(divisor);
        if (parts[1].signum() != 0) {
            throw bad("is not a whole number: " + dividend.toPlainString() + " divided by " + divisor.toPlainString()
                    + " leaves the remainder " + parts[1].stripTrailingZeros().toPlainString());
        }
        return bounded(parts[0]);
    }

    private BigDecimal signed() {
        if (nesting++ > MAX_NESTING) {
            throw bad("nests too deeply: the limit is " + MAX_NESTING + " levels of brackets, signs and powers");
        }
        BigDecimal value;
        if (take("-")) {
            value = signed().negate();
        } else if (take("+")) {
            value = signed();
        } else {
            BigDecimal base = atom();
            value = take("^") || take("**") ? power(base, signed()) : base;
        }
        nesting--;
        return value;
    }

    private BigDecimal power(BigDecimal base, BigDecimal exponent) {
        if (exponent.signum() < 0 || !isWhole(exponent)) {
            throw bad("has the power " + exponent.toPlainString() + ", which is not a whole number from 0 up");
        }
        // Square and multiply. A large exponent passes the bound within a few steps, unless the base is 0, 1 or -1.
        BigInteger bits = exponent.toBigInteger();
        BigDecimal value = BigDecimal.ONE;
        for (int i = bits.bitLength() - 1; i >= 0; i--) {
            value = bounded(value.multiply(value));
            if (bits.testBit(i)) {
                value = bounded(value.multiply(base));
            }
        }
        return value;
    }

    private BigDecimal atom() {
        if (take("(")) {
            BigDecimal value = number();
            if (!take(")")) {
                throw notANumber();
            }
            return value;
        }
        int radix = radixPrefix();
        if (radix != 10) {
            return bounded(new BigDecimal(digitsInRadix(radix)));
        }
        String whole = groupedDigits();
        String fraction = takeAdjacent(".") ? digits() : "";
        if (takeAdjacent("eE")) {
            return bounded(new BigDecimal(new BigInteger(whole + fraction), fraction.length() - exponent()));
        }
        if (fraction.length() == 3 && whole.length() <= 3 && whole.charAt(0) != '0') {
            throw ambiguous(whole, fraction);
        }
        return bounded(new BigDecimal(new BigInteger(whole + fraction), fraction.length()));
    }

    private int radixPrefix() {
        int before = position;
        if (takeAdjacent("0")) {
            int radix = takeAdjacent("xX") ? 16 : takeAdjacent("oO") ? 8 : takeAdjacent("bB") ? 2 : 10;
            position = radix == 10 ? before : position;
            return radix;
        }
        return 10;
    }

    /** Reads digits with single underscores between them, in groups of any length. */
    private BigInteger digitsInRadix(int radix) {
        String allowed = "0123456789abcdefABCDEF".substring(0, radix == 16 ? 22 : radix);
        int first = position;
        do {
            if (!takeAdjacent(allowed)) {
                throw notANumber();
            }
        } while (takeAdjacent("_") || (position < text.length() && allowed.indexOf(text.charAt(position)) >= 0));
        return new BigInteger(text.substring(first, position).replace("_", ""), radix);
    }

    /** Reads what follows an e, cut down to a size that is still out of bounds but fits an int. */
    private int exponent() {
        int sign = takeAdjacent("+") || !takeAdjacent("-") ? 1 : -1;
        return sign
                * new BigInteger(digits())
                        .min(BigInteger.valueOf(10 * MAX_DIGITS))
                        .intValue();
    }

    private String groupedDigits() {
        StringBuilder digits = new StringBuilder(digits());
        if (!atSeparator()) {
            return digits.toString();
        }
        char separator = text.charAt(position);
        boolean regular = digits.length() <= 3 && digits.charAt(0) != '0';
        while (atSeparator()) {
            regular &= text.charAt(position++) == separator;
            String group = digits();
            regular &= group.length() == 3;
            digits.append(group);
        }
        if (!regular) {
            throw bad("is neither a whole number nor digit groups of three, as in 1,500,000");
        }
        return digits.toString();
    }

    private String digits() {
        int first = position;
        while (isDigit(position)) {
            position++;
        }
        if (position == first) {
            throw notANumber();
        }
        return text.substring(first, position);
    }

    private boolean atSeparator() {
        return isDigit(position + 1) && SEPARATORS.indexOf(text.charAt(position)) >= 0;
    }

    private boolean isDigit(int index) {
        return index < text.length() && text.charAt(index) >= '0' && text.charAt(index) <= '9';
    }

    private boolean take(String symbol) {
        skipSpaces();
        boolean found = text.startsWith(symbol, position);
        position += found ? symbol.length() : 0;
        return found;
    }

    private boolean takeAdjacent(String anyOf) {
        boolean found = position < text.length() && anyOf.indexOf(text.charAt(position)) >= 0;
        position += found ? 1 : 0;
        return found;
    }

    private void skipSpaces() {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
    }

    private BigDecimal bounded(BigDecimal step) {
        BigDecimal value = step.stripTrailingZeros();
        if (value.scale() > MAX_DIGITS) {
            throw bad("is not a whole number, or has a step with more than " + MAX_DIGITS + " decimal places");
        }
        if (value.precision() - value.scale() > MAX_DIGITS) {
            throw bad("goes far past " + LIMIT);
        }
        return value;
    }

    /** Relies on {@link #bounded} having stripped the trailing zeros. */
    private static boolean isWhole(BigDecimal value) {
        return value.scale() <= 0;
    }

    private Failure ambiguous(String whole, String fraction) {
        if (takeAdjacent(".")) {
            return bad("is ambiguous: a point marks decimals here, so group digits as in 1,000,000 or 1_000_000");
        }
        String small =
                new BigDecimal(whole + "." + fraction).stripTrailingZeros().toPlainString();
        return bad("is ambiguous: " + whole + "." + fraction + " may mean " + small + " or " + whole + fraction
                + ", so write the one that you mean");
    }

    private Failure ambiguousShift() {
        return bad("is ambiguous: languages differ on what << takes in, so add brackets, as in (1<<16)-1");
    }

    private Failure notANumber() {
        return bad("is not a number\n" + FORMS);
    }

    private Failure bad(String complaint) {
        return Failure.refusal(Text.quote(text) + " " + complaint);
    }
}

package org.sieveatlas.cli;

import java.util.function.LongConsumer;

/**
 * Prints lines of numbers several bytes at a time. The numbers that begin successive lines mostly differ in their last
 * four digits alone, so the digits before those are converted once and kept, and the last four come from a table.
 */
final class DecimalPrinter implements LongConsumer {
    private static final int BLOCK = 10_000;

    /** Room for a long with its sign and a separator, and for the eight bytes that the last store may touch. */
    private static final int ROOM = 32;

    /** Entry i holds the four digits of i as characters, with leading zeros, the first in the lowest byte. */
    private static final int[] FOUR_DIGITS = fourDigits();

    private final Output out;

    /** A multiple of {@link #BLOCK} above 0, whose digits but the last four are in {@link #head} and {@link #neck}. */
    private long base = BLOCK;

    private long head = '1';
    private int headLength = 1;
    private long neck;
    private int neckLength;

    DecimalPrinter(Output out) {
        this.out = out;
    }

    /** Prints a number on a line of its own. */
    @Override
    public void accept(long number) {
        first(number, '\n');
    }

    /** Prints a line as GNU factor does: "12: 2 2 3". */
    void factorisation(long x, long[] factors, int count) {
        first(x, ':');
        for (int i = 0; i < count; i++) {
            out.reserve(ROOM);
            out.packed(' ', 1);
            digits(factors[i]);
        }
        out.reserve(ROOM);
        out.packed('\n', 1);
    }

    private void first(long number, long terminator) {
        out.reserve(ROOM);
        long tail = number - base;
        if (tail < 0 || tail >= BLOCK) {
            if (number < BLOCK) {
                out.text(Long.toString(number) + (char) terminator);
                return;
            }
            keepLeadingDigits(number / BLOCK);
            tail = number - base;
        }
        out.packed(head, headLength);
        if (neckLength > 0) {
            out.packed(neck, neckLength);
        }
        out.packed(FOUR_DIGITS[(int) tail] | terminator << 32, 5);
    }

    private void keepLeadingDigits(long leading) {
        base = leading * BLOCK;
        String digits = Long.toString(leading);
        headLength = Math.min(digits.length(), Long.BYTES);
        neckLength = digits.length() - headLength;
        head = pack(digits, 0, headLength);
        neck = pack(digits, headLength, neckLength);
    }

    private void digits(long positive) {
        if (positive < BLOCK) {
            int characters = FOUR_DIGITS[(int) positive];
            int leadingZeros = Integer.numberOfTrailingZeros(characters ^ FOUR_DIGITS[0]) / 8;
            out.packed(characters >>> (8 * leadingZeros), 4 - leadingZeros);
        } else {
            long leading = positive / BLOCK;
            digits(leading);
            out.packed(FOUR_DIGITS[(int) (positive - leading * BLOCK)], 4);
        }
    }

    private static long pack(String text, int from, int length) {
        long characters = 0;
        for (int i = 0; i < length; i++) {
            characters |= (long) text.charAt(from + i) << (8 * i);
        }
        return characters;
    }

    private static int[] fourDigits() {
        int[] table = new int[BLOCK];
        table[0] = 0x30303030;
        for (int i = 1; i < BLOCK; i++) {
            table[i] = table[i / 10] >>> 8 | ('0' + i % 10) << 24;
        }
        return table;
    }
}

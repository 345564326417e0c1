package org.sieveatlas.cli.output;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.function.LongConsumer;

/**
 * Prints lines of numbers several bytes at a time. The numbers that begin successive lines mostly differ in their last
 * four digits alone, so the digits before those are converted once and kept, and the last four come from a table.
 */
public final class DecimalPrinter implements LongConsumer {
    private static final int BLOCK = 10_000;
    private static final int ZEROS = 0x30303030;

    /** Room for a long with its sign and a separator, and for the eight bytes that the last store may touch. */
    private static final int ROOM = 32;

    /** Entry i holds the four digits of i as characters, with leading zeros, the first in the lowest byte. */
    private static final int[] FOUR_DIGITS = fourDigits();

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private final Output out;
    private final byte[] buffer;

    /** A multiple of {@link #BLOCK} above 0, whose digits but the last four are in {@link #head} and {@link #neck}. */
    private long base = BLOCK;

    private long head = '1';
    private long neck;
    private int leadingLength = 1;

    public DecimalPrinter(Output out) {
        this.out = out;
        this.buffer = out.buffer();
    }

    /** Prints a number on a line of its own. */
    @Override
    public void accept(long number) {
        out.keep(first(out.reserve(ROOM), number, '\n'));
    }

    /** Prints a line as GNU factor does: "12: 2 2 3". */
    public void factorisation(long x, long[] factors, int count) {
        int at = first(out.reserve(ROOM * (count + 1)), x, ':');
        for (int i = 0; i < count; i++) {
            buffer[at] = ' ';
            at = digits(at + 1, factors[i]);
        }
        buffer[at] = '\n';
        out.keep(at + 1);
    }

    /** Prints a line as GNU factor does with --exponents: "12: 2^2 3". */
    public void powers(long x, long[] factors, int count) {
        int at = first(out.reserve(ROOM * (count + 1)), x, ':');
        for (int i = 0, exponent = 1; i < count; i++, exponent++) {
            if (i + 1 == count || factors[i + 1] != factors[i]) {
                buffer[at] = ' ';
                at = digits(at + 1, factors[i]);
                if (exponent > 1) {
                    buffer[at] = '^';
                    at = digits(at + 1, exponent);
                }
                exponent = 0;
            }
        }
        buffer[at] = '\n';
        out.keep(at + 1);
    }

    /** Prints a number and a value, which is above the least {@code long}: "12 4". */
    public void pair(long x, long value) {
        int at = first(out.reserve(2 * ROOM), x, ' ');
        buffer[at] = '-'; // The digits overwrite it unless the value is negative.
        at = digits(at + (int) (value >>> 63), Math.abs(value));
        buffer[at] = '\n';
        out.keep(at + 1);
    }

    /** Prints a number and a short word in ASCII: "97: prime". */
    public void labelled(long x, String word) {
        int at = first(out.reserve(ROOM + word.length()), x, ':');
        buffer[at] = ' ';
        at = plain(at + 1, word);
        buffer[at] = '\n';
        out.keep(at + 1);
    }

    /** Prints a line as primesieve does: "(5, 7, 11)". */
    public void tuplet(long[] members) {
        int at = out.reserve(ROOM * (members.length + 1));
        buffer[at++] = '(';
        for (long member : members) {
            at = first(at, member, ',');
            buffer[at++] = ' ';
        }
        buffer[at - 2] = ')';
        buffer[at - 1] = '\n';
        out.keep(at);
    }

    // Each of these writes at a place in the buffer, and returns the place that follows.

    private int first(int at, long number, char terminator) {
        if (number < base || number - base >= BLOCK) {
            if (number < BLOCK) {
                return plain(at, Long.toString(number) + terminator);
            }
            keepLeadingDigits(at, number / BLOCK);
        }
        LONGS.set(buffer, at, head);
        if (leadingLength > Long.BYTES) {
            LONGS.set(buffer, at + Long.BYTES, neck);
        }
        LONGS.set(buffer, at + leadingLength, FOUR_DIGITS[(int) (number - base)] | (long) terminator << 32);
        return at + leadingLength + 5;
    }

    private int digits(int at, long number) {
        return number < BLOCK ? shortDigits(at, (int) number) : longDigits(at, number);
    }

    private int shortDigits(int at, int number) {
        int characters = FOUR_DIGITS[number];
        // The added bit keeps the last digit of 0.
        int leadingZeros = Integer.numberOfTrailingZeros((characters ^ ZEROS) | 1 << 24) >> 3;
        LONGS.set(buffer, at, (long) (characters >>> (8 * leadingZeros)));
        return at + 4 - leadingZeros;
    }

    private int longDigits(int at, long number) {
        long leading = number / BLOCK;
        int tail = digits(at, leading);
        LONGS.set(buffer, tail, (long) FOUR_DIGITS[(int) (number - leading * BLOCK)]);
        return tail + 4;
    }

    private int plain(int at, String text) {
        for (int i = 0; i < text.length(); i++) {
            buffer[at + i] = (byte) text.charAt(i);
        }
        return at + text.length();
    }

    /** Converts the digits in the free part of the buffer, and reads them back. */
    private void keepLeadingDigits(int at, long leading) {
        base = leading * BLOCK;
        leadingLength = digits(at, leading) - at;
        head = (long) LONGS.get(buffer, at);
        neck = (long) LONGS.get(buffer, at + Long.BYTES);
    }

    private static int[] fourDigits() {
        int[] table = new int[BLOCK];
        table[0] = ZEROS;
        for (int i = 1; i < BLOCK; i++) {
            table[i] = table[i / 10] >>> 8 | ('0' + i % 10) << 24;
        }
        return table;
    }
}

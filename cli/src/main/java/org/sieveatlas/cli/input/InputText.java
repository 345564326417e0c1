package org.sieveatlas.cli.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Output;

/** Standard input as characters, with a line feed for every kind of line end, and U+FFFD for undecodable bytes. */
public final class InputText {
    static final int END = -1;

    private final InputStream bytes;
    private final Output out;
    private final char[] buffer = new char[1 << 15];
    private Reader text;
    private int position;
    private int size;

    /** Takes the output as well, to flush it before each wait for input. */
    public InputText(InputStream bytes, Output out) {
        this.bytes = bytes;
        this.out = out;
    }

    int read() {
        if (position >= size && !fill()) {
            return END;
        }
        char c = buffer[position++];
        if (c == '\r' && position < size && buffer[position] == '\n') {
            position++;
        }
        return c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029 ? '\n' : c;
    }

    /**
     * The shortcut for plain input: reads digits that are a number whatever follows their separator, and returns it.
     * At anything else, such as the 1 of 1 000, it reads nothing and returns -1.
     */
    long readPlainNumber(boolean commaSeparates) {
        if (position >= size) {
            fill();
        }
        long value = 0;
        int i = position;
        // Nineteen digits that overflow a long make it negative.
        for (int stop = Math.min(size, i + 19); i < stop && buffer[i] >= '0' && buffer[i] <= '9'; i++) {
            value = 10 * value + (buffer[i] - '0');
        }
        char end = i > position && i < size && value >= 0 ? buffer[i] : 0;
        if (end == '\n'
                || end == '\r'
                || end == '\t'
                || (end == ' ' && i - position > 3)
                || (end == ',' && commaSeparates)) {
            position = i;
            return value;
        }
        return -1;
    }

    private boolean fill() {
        try {
            if (text == null) {
                text = decode(bytes);
            } else if (size == END) {
                return false;
            } else if (!text.ready()) {
                out.flush();
            }
            boolean afterReturn = size > 0 && buffer[size - 1] == '\r';
            size = text.read(buffer);
            position = afterReturn && buffer[0] == '\n' ? 1 : 0;
            return position < size || fill();
        } catch (IOException unreadable) {
            throw Failure.error("cannot read standard input: " + unreadable.getMessage());
        }
    }

    private static Reader decode(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes);
        int first = in.read();
        if (first == END) {
            return Reader.nullReader();
        }
        in.unread(first);
        // The library waits for four bytes, and a typed line may have two. No mark begins with a typed character.
        return first > 0 && first < 0x80 ? new InputStreamReader(in, StandardCharsets.UTF_8) : Marked.decode(in);
    }

    /** A class of its own, so that plain input does not load the library. */
    private static final class Marked {
        static Reader decode(InputStream in) throws IOException {
            BOMInputStream marked = BOMInputStream.builder()
                    .setInputStream(in)
                    .setByteOrderMarks(
                            ByteOrderMark.UTF_8,
                            ByteOrderMark.UTF_16LE,
                            ByteOrderMark.UTF_16BE,
                            ByteOrderMark.UTF_32LE,
                            ByteOrderMark.UTF_32BE)
                    .get();
            return new InputStreamReader(marked, marked.hasBOM() ? marked.getBOMCharsetName() : "UTF-8");
        }
    }
}

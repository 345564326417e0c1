package org.sieveatlas.cli.input;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Output;

/** Standard input as text, in UTF-8, UTF-16 or UTF-32. A byte-order mark is still there, as U+FEFF. */
public final class InputText {
    static final int BUFFER = 1 << 15;

    private final InputStream bytes;
    private final Output out;
    private Reader text;

    /** Takes the output as well, to flush it before each wait for input. */
    public InputText(InputStream bytes, Output out) {
        this.bytes = bytes;
        this.out = out;
    }

    static boolean endsLine(char c) {
        return c == '\n' || c == '\r' || c == 0x85 || c == 0x2028 || c == 0x2029;
    }

    /** Reads what has arrived, and returns the number of characters, or -1 at the end. */
    int read(char[] buffer) {
        try {
            if (text == null) {
                text = decode(bytes);
            } else if (!text.ready()) {
                out.flush();
            }
            return text.read(buffer);
        } catch (IOException unreadable) {
            throw Failure.error("cannot read standard input: " + unreadable.getMessage());
        }
    }

    /** Finds the encoding from the first bytes. */
    private static Reader decode(InputStream bytes) throws IOException {
        InputStream in = new BufferedInputStream(bytes);
        // Two bytes are all that a digit and Enter give, so more are awaited only if these show a wider encoding.
        int two = peek(in, 2);
        String encoding = "UTF-8";
        if (two == 0) {
            encoding = peek(in, 4) == 0xfeff ? "UTF-32BE" : encoding;
        } else if (two == 0xfffe) {
            encoding = peek(in, 4) == 0xfffe0000 ? "UTF-32LE" : "UTF-16LE";
        } else if (two == 0xfeff || two >> 8 == 0) {
            encoding = "UTF-16BE";
        } else if ((two & 0xff) == 0) {
            encoding = "UTF-16LE";
        }
        return new InputStreamReader(in, Charset.forName(encoding));
    }

    /** Returns the next bytes as one number, the first highest, or -1 if there are too few. */
    private static int peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] bytes = in.readNBytes(count);
        in.reset();
        int value = 0;
        for (byte b : bytes) {
            value = value << 8 | (b & 0xff);
        }
        return bytes.length < count ? -1 : value;
    }
}

package org.sieveatlas.cli.input;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/** Input that comes in pieces, as from a keyboard. It notes what has been printed each time that it is waited for. */
final class TypedInput extends InputStream {
    final ByteArrayOutputStream out = new ByteArrayOutputStream();
    final List<String> seenAtEachWait = new ArrayList<>();
    private final Iterator<String> pieces;
    private ByteArrayInputStream arrived = new ByteArrayInputStream(new byte[0]);

    TypedInput(String... pieces) {
        this.pieces = List.of(pieces).iterator();
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        if (arrived.available() == 0) {
            seenAtEachWait.add(out.toString(UTF_8));
            arrived = new ByteArrayInputStream(pieces.hasNext() ? pieces.next().getBytes(UTF_8) : new byte[0]);
        }
        return arrived.read(buffer, offset, length);
    }

    @Override
    public int available() {
        return arrived.available();
    }
}

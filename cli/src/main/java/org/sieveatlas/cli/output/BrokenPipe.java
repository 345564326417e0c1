package org.sieveatlas.cli.output;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.Objects;

/** Java gives only the system's message for a failed write, in the user's language; so break a pipe and compare. */
final class BrokenPipe {
    private BrokenPipe() {}

    static boolean isCauseOf(IOException failure) {
        try {
            return File.separatorChar == '\\' ? isAsOnWindows(failure) : isAsOnUnix(failure);
        } catch (IOException noPipeToBreak) {
            return false;
        }
    }

    private static boolean isAsOnUnix(IOException failure) throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        return failsAlike(Channels.newOutputStream(pipe.sink()), failure);
    }

    /** A {@link Pipe} is a socket there. The message differs if the reader leaves during the write, or has left. */
    private static boolean isAsOnWindows(IOException failure) throws IOException {
        OutputStream unread =
                new ProcessBuilder("cmd", "/d", "/c", "exit").start().getOutputStream();
        boolean asWhenItLeaves = failsAlike(unread, failure);
        boolean asWhenItHasLeft = failsAlike(unread, failure);
        return asWhenItLeaves || asWhenItHasLeft;
    }

    private static boolean failsAlike(OutputStream unread, IOException failure) {
        try {
            unread.write(new byte[1 << 20]); // More than a pipe holds.
            return false;
        } catch (IOException broken) {
            return Objects.equals(broken.getMessage(), failure.getMessage());
        }
    }
}

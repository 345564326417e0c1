package org.sieveatlas.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** What one run of the command did. */
record Run(int status, String out, String err) {
    static final Path ROOT = Path.of(System.getProperty("atlas.root", ".."));
    static final Heap HEAP = Heap.of(1 << 30);
    static final Terminal NO_TERMINAL = new Terminal(false, false);

    /** Runs a command line in this JVM. */
    static Run of(String commandLine) {
        return of(commandLine, HEAP, NO_TERMINAL);
    }

    static Run of(String commandLine, Heap heap, Terminal terminal) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Run run = into(out, commandLine, heap, terminal);
        return new Run(run.status, out.toString(UTF_8), run.err);
    }

    static Run into(OutputStream out, String commandLine, Heap heap, Terminal terminal) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Context context = new Context(new Output(out), new PrintStream(err, true, UTF_8), terminal, heap);
        int status = new Application(context).run(words(commandLine));
        return new Run(status, "", err.toString(UTF_8));
    }

    /** Splits at spaces, except within single quotes. */
    static String[] words(String commandLine) {
        return Pattern.compile("'([^']*)'|\\S+")
                .matcher(commandLine)
                .results()
                .map(word -> word.group(1) != null ? word.group(1) : word.group())
                .toArray(String[]::new);
    }

    /** Returns the output of a run that must have succeeded without a word on standard error. */
    String output() {
        assertEquals("", err);
        assertEquals(0, status);
        return out;
    }

    void assertFailed(int expectedStatus, String pattern) {
        assertTrue(Pattern.compile(pattern, Pattern.DOTALL).matcher(err).find(), () -> pattern + " is not in: " + err);
        assertEquals(expectedStatus, status, err);
        assertFalse(err.contains("\tat "), err);
    }

    void assertRefused(String pattern) {
        assertFailed(2, pattern);
        assertEquals("", out);
    }
}

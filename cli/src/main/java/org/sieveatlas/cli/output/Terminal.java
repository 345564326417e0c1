package org.sieveatlas.cli.output;

import java.io.Console;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Which of the two output streams a person is watching. */
public record Terminal(boolean showsOutput, boolean showsErrors) {
    public static Terminal detect() {
        return new Terminal(isTerminal(1), isTerminal(2));
    }

    /** Returns UTF-8, unless the output goes to a console of Windows, which reads bytes by its own code page. */
    public Charset outputCharset() {
        Console console = showsOutput && File.separatorChar == '\\' ? System.console() : null;
        return console == null ? StandardCharsets.UTF_8 : console.charset();
    }

    /** Java has no isatty. Linux shows the answer in /proc; elsewhere the launcher passes it in. */
    private static boolean isTerminal(int descriptor) {
        File link = new File("/proc/self/fd/" + descriptor);
        try {
            if (link.exists()) {
                String device = link.getCanonicalPath();
                return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty") || device.equals("/dev/console");
            }
        } catch (IOException unreadable) {
            return false;
        }
        String terminals = System.getProperty("sieve.terminals");
        return terminals != null ? terminals.contains(Integer.toString(descriptor)) : hasConsole();
    }

    /** The last resort, which knows only whether standard input and output are both on a terminal. */
    @SuppressWarnings("SystemConsoleNull") // It is null when redirected, except in the versions that have isTerminal.
    private static boolean hasConsole() {
        Console console = System.console();
        try {
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }
}

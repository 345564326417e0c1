package org.sieveatlas.site.browser;

import java.util.ArrayList;
import java.util.List;

/**
 * The source lines of the calls in progress: a stack trace, which compiled JavaScript otherwise lacks. The build puts
 * {@link #enter} before each call that a sieve makes and {@link #leave} after it. A page has only one thread.
 */
public final class CallTrail {
    private static final List<String> calls = new ArrayList<>();

    private CallTrail() {}

    /** Notes that a call begins at this line of this source file. */
    public static void enter(String file, int line) {
        calls.add(file + ":" + line);
    }

    /** Notes that the latest call has returned. */
    public static void leave() {
        calls.remove(calls.size() - 1);
    }

    /** Forgets the calls of a run that ended by throwing. */
    static void clear() {
        calls.clear();
    }

    /** Returns each call as {@code file:line}, outermost first, with spaces between. */
    static String describe() {
        return String.join(" ", calls);
    }
}

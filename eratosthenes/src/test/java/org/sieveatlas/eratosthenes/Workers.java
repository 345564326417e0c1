package org.sieveatlas.eratosthenes;

import java.util.List;

/** The library's own threads. The JVM and the test runner start others when they please. */
public final class Workers {
    private Workers() {}

    public static List<Thread> alive() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("sieve-worker"))
                .toList();
    }
}

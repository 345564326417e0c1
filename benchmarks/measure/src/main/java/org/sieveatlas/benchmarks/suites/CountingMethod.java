package org.sieveatlas.benchmarks.suites;

import java.util.function.LongUnaryOperator;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.eratosthenes.library.Internals;

/** The ways to count primes that the lesson on counting compares, each on one thread. */
public enum CountingMethod {
    SIEVE("The tuned sieve", 10_000_000_000L),
    LEGENDRE("Legendre's recursion", 1_000_000_000L),
    TABLE("The table of counts", 1_000_000_000_000L),
    TUNED("The tuned counter", 100_000_000_000_000L);

    private final String label;
    private final long maxX;

    CountingMethod(String label, long maxX) {
        this.label = label;
        this.maxX = maxX;
    }

    /** Returns its name for people. */
    public String label() {
        return label;
    }

    /** Returns the largest x at which it is timed: the last power of ten that takes about a second. */
    public long maxX() {
        return maxX;
    }

    LongUnaryOperator counter() {
        return switch (this) {
            case SIEVE -> Catalog.load().get("eratosthenes-tuned")::count;
            case LEGENDRE -> Internals::countByLegendre;
            case TABLE -> Internals::countByTable;
            case TUNED -> Internals::countByTunedCounter;
        };
    }
}

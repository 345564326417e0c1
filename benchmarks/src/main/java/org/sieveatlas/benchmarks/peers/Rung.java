package org.sieveatlas.benchmarks.peers;

import java.util.Locale;

/** The steps between the odd-only sieve and the tuned one. Each keeps the changes before it, and makes one more. */
enum Rung {
    WORDS("Count 64 bits at a time"),
    TILES("Tiles that fit the first-level cache"),
    WHEEL_30("Eight planes: the wheel of 30"),
    WHEEL_2310("480 planes: the wheel of 2310"),
    PATTERNS("Patterns for the smallest primes"),
    EVEN_LOOPS("Predictable, unrolled loops");

    final String label;

    Rung(String label) {
        this.label = label;
    }

    String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    boolean has(Rung change) {
        return compareTo(change) >= 0;
    }

    int modulus() {
        return has(WHEEL_2310) ? 2310 : has(WHEEL_30) ? 30 : 2;
    }
}

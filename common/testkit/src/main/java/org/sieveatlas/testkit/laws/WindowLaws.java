package org.sieveatlas.testkit.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.WindowSieve;
import org.sieveatlas.testkit.checks.AwkwardLimits;
import org.sieveatlas.testkit.checks.ExpectedPrimes;

/** Windows that do not start at 0. */
public interface WindowLaws {
    /** The cuts are drawn from n itself, so that a failure repeats. Two equal cuts give an empty window. */
    @Property
    default void windowsAddUp(WindowSieve sieve, @ForAll("awkwardLimits") long n) {
        long start = 0;
        long total = 0;
        for (long cut : new SplittableRandom(n).longs(3, 0, n + 1).sorted().toArray()) {
            total += ExpectedPrimes.inWindow(sieve, start, cut);
            start = cut + 1;
        }
        if (start <= n) {
            total += ExpectedPrimes.inWindow(sieve, start, n);
        }
        assertEquals(sieve.count(n), total, "the sum of the windows' counts");
    }

    /** Looks at each power of ten to 10^12, and at a prime square near it, where a short root shows. */
    @Test
    @Order(3)
    default void sievesWindowsFarFromZero(WindowSieve sieve) {
        long last = Math.min(1_000_000_000_000L, sieve.description().maxLimit() / 2);
        for (long base = 10_000; base <= last; base *= 10) {
            long square = AwkwardLimits.primeSquareNear(base);
            ExpectedPrimes.inWindow(sieve, base - 1_000, base + 1_000);
            ExpectedPrimes.inWindow(sieve, square - 100, square);
            ExpectedPrimes.inWindow(sieve, square, square + 100);
            ExpectedPrimes.inWindow(sieve, base, base / 2);
        }
    }
}

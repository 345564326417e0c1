package org.sieveatlas.testkit.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.ExpectedPrimes;

/** The primes up to n. Every other law depends on these. */
public interface PrimeLaws {
    @Property
    default void findsExactlyThePrimes(Sieve sieve, @ForAll("awkwardLimits") long n) {
        ExpectedPrimes expected = new ExpectedPrimes(0, n);
        sieve.forEachPrime(n, expected);
        assertEquals(expected.finish(), sieve.count(n), "count(" + n + ")");
    }

    /** Uses no oracle: going from n - 1 to n may add n, and may change nothing else. */
    @Property
    default void growsFromTheLimitBefore(Sieve sieve, @ForAll("awkwardLimits") long n) {
        long[] before = n == 0 ? new long[0] : sieve.primes(n - 1);
        long[] after = sieve.primes(n);
        if (!Arrays.equals(after, before) && !Arrays.equals(after, Longs.concat(before, new long[] {n}))) {
            fail("it " + ExpectedPrimes.difference(before, after) + ", unlike the run to " + (n - 1));
        }
    }
}

package org.sieveatlas.testkit.laws;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.PrimitiveIterator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.testkit.checks.Effort;
import org.sieveatlas.testkit.checks.ExpectedPrimes;

/** The iterator of an incremental sieve. */
public interface IteratorLaws {
    /** A second iterator, and a repeated {@code hasNext}, must leave the first where it was. */
    @Property
    default void iteratesOverThePrimes(IncrementalSieve sieve, @ForAll("awkwardLimits") long n) {
        ExpectedPrimes expected = new ExpectedPrimes(0, n);
        PrimitiveIterator.OfLong primes = sieve.iterator();
        PrimitiveIterator.OfLong other = sieve.iterator();
        while (primes.hasNext() && other.hasNext() && primes.hasNext()) {
            long p = primes.nextLong();
            if (p > n) {
                break;
            }
            expected.accept(p);
            assertEquals(p, other.nextLong(), "a second iterator's next prime");
        }
        expected.finish();
    }

    /** It may work a stretch ahead. It may not sieve to a fixed bound first, or start again for each prime. */
    @Test
    @Order(5)
    default void worksOnlyAsItIsConsumed(IncrementalSieve sieve) {
        Effort effort = new Effort();
        PrimitiveIterator.OfLong primes = sieve.iterator(effort);
        for (long p = 0; p < 300_000 && primes.hasNext(); ) {
            p = primes.nextLong();
            if (effort.furthest() > 4 * (p + 256) || effort.steps() > 32 * (p + 256)) {
                fail("it runs ahead of its consumer first at n = " + p + ": it has reached the number "
                        + effort.furthest() + " in " + effort.steps() + " steps");
            }
        }
    }
}

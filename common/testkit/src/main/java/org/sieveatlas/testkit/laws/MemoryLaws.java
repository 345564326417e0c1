package org.sieveatlas.testkit.laws;

import static org.junit.jupiter.api.Assertions.fail;
import static org.sieveatlas.testkit.checks.MemoryMeter.NOISE;

import java.lang.ref.Reference;
import java.util.Locale;
import java.util.PrimitiveIterator;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.Checkpoints;
import org.sieveatlas.testkit.checks.MemoryMeter;

/** The bytes that a description declares. Garbage is free: a sieve is judged by what it holds at one time. */
public interface MemoryLaws {
    /** A run holds no more than it allocates, so the heap is weighed only if that is too much. */
    @Test
    @Order(3)
    default void declaresTheBytesThatItHolds(Sieve sieve) {
        long n = Math.min(4_000_000, sieve.description().maxLimit());
        long declared = sieve.description().bytesNeeded(n);
        long allocated = MemoryMeter.allocatedOnce(() -> sieve.count(n));
        if (sieve instanceof FactoringSieve tables) {
            allocated = Math.max(allocated, MemoryMeter.allocatedOnce(() -> tables.factorTable(n)));
        }
        String complaint = "it declares %d bytes at n = %d, but %s %d. Correct bytes(...) in its description";
        if (declared > 2 * allocated + (4 << 20)) { // The 4 MiB are room for fixed buffers.
            fail(String.format(Locale.ROOT, complaint, declared, n, "allocates only", allocated));
        }
        if (allocated > declared + NOISE) {
            long held = MemoryMeter.mostHeld(declared + NOISE, weigh -> sieve.trace(n, new Checkpoints(n, weigh)));
            if (held > declared + NOISE) {
                fail(String.format(Locale.ROOT, complaint, declared, n, "holds", held));
            }
        }
    }

    /** An iterator does not know where it will stop, so it may hold 8 times as much as a run that goes a little further. */
    @Test
    @Order(4)
    default void iteratorHoldsOnlyWhatItNeedsSoFar(IncrementalSieve sieve) {
        long limit = sieve.description().maxLimit();
        // From the top down, so that the figure in a failure covers the smaller n too.
        for (long n : new long[] {300_000, 30_000, 3_000, 300, 2}) {
            long declared = sieve.description().bytesNeeded(Math.min(n + 256, limit));
            long allowed = 8 * declared + NOISE;
            if (MemoryMeter.allocatedOnce(() -> iterateTo(n, sieve, () -> {})) > allowed) {
                long held = MemoryMeter.mostHeld(allowed, weigh -> iterateTo(n, sieve, weigh));
                if (held > allowed) {
                    fail("its iterator holds " + held + " bytes at n = " + n + ", and " + declared
                            + " are declared. Either it runs ahead of its consumer, or bytes(...) is too low");
                }
            }
        }
    }

    private static void iterateTo(long n, IncrementalSieve sieve, Runnable then) {
        PrimitiveIterator.OfLong primes = sieve.iterator();
        for (long p = 0; p < n && primes.hasNext(); ) {
            p = primes.nextLong();
        }
        then.run();
        Reference.reachabilityFence(primes);
    }
}

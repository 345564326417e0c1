package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sieveatlas.testkit.checks.MemoryMeter.allocatedBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;

/** Holds the readable sieves to their declared bytes far more closely than the contract can. */
class DeclaredBytesTest {
    private static final long N = 1_000_000;
    private static final double SMALL_OBJECTS = 2048;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "eratosthenes-textbook",
                "eratosthenes-naive",
                "eratosthenes-byte",
                "eratosthenes-classic",
                "eratosthenes-odd",
                "sundaram"
            })
    void aWholeArrayIsAllThatIsAllocated(String id) {
        Sieve sieve = Catalog.load().get(id);
        assertEquals(
                (double) sieve.description().bytesNeeded(N), (double) allocatedBy(() -> sieve.count(N)), SMALL_OBJECTS);
    }

    @ParameterizedTest
    @ValueSource(longs = {10_000_000_000L, 10_000_000_000_000L})
    void aWindowAllocatesItsSievingPrimesAndOneSegment(long stop) {
        WindowSieve sieve = new SegmentedEratosthenes();
        double declared = (double) sieve.bytesNeeded(stop, stop);
        // The inner run, which is over before the segment is made, adds a little.
        assertEquals(declared, (double) allocatedBy(() -> sieve.count(stop, stop)), declared / 100);
    }

    @ParameterizedTest
    @ValueSource(longs = {1024 * 1025 - 1, 1024 * 1025})
    void theRingAllocatesByDoubling(long n) {
        // Lap 1024 is the first with more than 2048 slots. The doublings add up to twice the last, at 6 bytes a slot.
        long capacity = n < 1024 * 1025 ? 2048 : 4096;
        assertEquals(12.0 * capacity, (double) allocatedBy(() -> new RollingEratosthenes().count(n)), SMALL_OBJECTS);
    }

    @Test
    void theRingDeclaresItsOutgrownArraysToo() {
        long newAndOld = 2 * Integer.BYTES * (4096 + 2048);
        long declared = new RollingEratosthenes().description().bytesNeeded(1024 * 1025);
        assertEquals((double) newAndOld, (double) declared, SMALL_OBJECTS);
    }
}

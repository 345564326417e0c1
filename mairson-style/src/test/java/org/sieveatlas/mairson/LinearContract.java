package org.sieveatlas.mairson;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.SieveContract;
import org.sieveatlas.testkit.checks.MemoryMeter;

/** The shared contract, and the crossings and memory of a sieve that crosses each composite once. */
interface LinearContract extends SieveContract {
    @ParameterizedTest
    @CsvSource({"100, 74", "1000, 831", "10000, 8770", "100000, 90407", "1000000, 921501"})
    default void crossesOnceForEachComposite(int n, long crossings) {
        assertEquals(crossings, Crossings.of(sieve(), n).count());
    }

    /** A round's products are garbage by the time that the primes come out, so weighing the heap then misses them. */
    @Test
    default void allocatesWhatItDeclares() {
        int n = 200_000;
        long allocated = MemoryMeter.allocatedBy(() -> sieve().count(n));
        assertEquals(1.0, (double) allocated / sieve().description().bytesNeeded(n), 0.02);
    }
}

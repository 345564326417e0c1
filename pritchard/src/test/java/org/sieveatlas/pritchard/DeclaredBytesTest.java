package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sieveatlas.testkit.checks.MemoryMeter.allocatedBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;

/** Holds the sieves to their declared bytes more closely than the contract can. */
class DeclaredBytesTest {
    private static final int N = 1_000_000;
    private static final double SMALL_OBJECTS = 2048;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pritchard-linear",
                "pritchard-cofactor",
                "pritchard-linear-wheel",
                "pritchard-wheel",
                "pritchard-wheel-bitmap"
            })
    void aSieveWithFixedArraysAllocatesWhatItDeclares(String id) {
        Sieve sieve = Catalog.load().get(id);
        assertEquals(declared(sieve, N), (double) allocatedBy(() -> sieve.count(N)), SMALL_OBJECTS);
    }

    @Test
    void theGreatestFactorSieveDeclaresFlagsAndFiveIntsForEachItemOfTheBag() {
        assertEquals(N + 5 * Integer.BYTES * 10_000, declared(new PritchardGpf(), N), SMALL_OBJECTS);
    }

    @Test
    void bengellounsSieveDoublesItsTablesAndDeclaresTheOutgrownOnesToo() {
        Sieve sieve = new Bengelloun();
        // lp takes each power of two to 2^19, and then n. next follows it to 2^15, and then stays at the root bound.
        int root = 46_341;
        double allTables = Integer.BYTES * ((1 << 20) + N + (1 << 16) + 5 * root);
        assertEquals(allTables, (double) allocatedBy(() -> sieve.count(N)), SMALL_OBJECTS);
        assertEquals(Integer.BYTES * ((1 << 20) + N + 2 * root), declared(sieve, N), SMALL_OBJECTS);
    }

    @Test
    void theSegmentedSieveDeclaresItsPrimesItsWheelAndOneSegment() {
        // To 10^12: room for 90,845 primes with their cofactors, the wheel of the primes to 17, and a cached segment.
        double parts = (Integer.BYTES + Long.BYTES) * 90_845 + 510_510 + 256 * 1024;
        assertEquals(parts, declared(new PritchardSegmented(), 1_000_000_000_000L), SMALL_OBJECTS);
    }

    private static double declared(Sieve sieve, long n) {
        return (double) sieve.description().bytesNeeded(n);
    }
}

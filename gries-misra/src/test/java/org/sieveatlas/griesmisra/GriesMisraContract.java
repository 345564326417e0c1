package org.sieveatlas.griesmisra;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.SieveContract;

/** The shared contract, and the order of removal that all six sieves have in common. */
interface GriesMisraContract extends SieveContract {
    @Test
    default void removesInTheOrderOfTriples() {
        assertEquals(
                "4 8 16 6 12 24 10 20 14 18 22 26 9 27 15 21 25",
                Crossings.of(sieve(), 27).order());
        assertEquals(
                "4 8 16 6 12 24 10 20 14 28 18 22 26 30 9 27 15 21 25",
                Crossings.of(sieve(), 30).order());
    }

    @ParameterizedTest
    @CsvSource({"100, 74", "1000, 831", "10000, 8770", "100000, 90407", "1000000, 921501"})
    default void crossesOnceForEachComposite(int n, long crossings) {
        assertEquals(crossings, Crossings.of(sieve(), n).count());
    }
}

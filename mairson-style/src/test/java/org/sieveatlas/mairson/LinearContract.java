package org.sieveatlas.mairson;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.SieveContract;

/** The shared contract, and the count of crossings for a sieve that makes one for each composite. */
interface LinearContract extends SieveContract {
    @ParameterizedTest
    @CsvSource({"100, 74", "1000, 831", "10000, 8770", "100000, 90407", "1000000, 921501"})
    default void crossesOnceForEachComposite(int n, long crossings) {
        assertEquals(crossings, Crossings.of(sieve(), n).count());
    }
}

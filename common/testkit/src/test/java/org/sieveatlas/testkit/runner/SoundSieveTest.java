package org.sieveatlas.testkit.runner;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.Oracle;
import org.sieveatlas.testkit.SieveContract;

/** The control for {@link WrongSievesTest}: without a planted fault, the specimen passes. */
class SoundSieveTest implements SieveContract {
    @Override
    public Sieve sieve() {
        return new Specimen(
                claims -> Specimen.large(claims).promises(Promise.CROSSES_EVERY_COMPOSITE, Promise.CROSSES_BY_PRIMES),
                Specimen::classic);
    }

    @Test
    void crossingsAreRecordedInOrder() {
        Crossings crossings = Crossings.of(sieve(), 12);
        assertEquals("4 6 8 10 12 9 12", crossings.order());
        assertEquals(7, crossings.count());
        assertArrayEquals(new long[] {4, 6, 8, 10, 12, 9, 12}, crossings.numbers());
        assertArrayEquals(new long[] {2, 2, 2, 2, 2, 3, 3}, crossings.factors());
    }

    @Test
    void theOracleKnowsPublishedValues() {
        assertEquals(1229, Oracle.primes(0, 10_000).length);
        assertEquals(641, Oracle.leastPrimeFactor(4_294_967_297L));
        assertEquals(6_700_417, Oracle.greatestPrimeFactor(4_294_967_297L));
    }
}

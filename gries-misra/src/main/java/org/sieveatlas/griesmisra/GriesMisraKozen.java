package org.sieveatlas.griesmisra;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Shape;

/**
 * Algorithm 2, keeping the triple of each composite that it removes. Time n; 13 bytes a number, 9 once built.
 *
 * <p>Gries and Misra's sieve removes each composite once, as p^k * q, where p is its least prime factor.
 * {@code KozenTable} has the loops, and follows these triples to factor a number without dividing.
 *
 * @see <a href="{@docRoot}/../sieves/gries-misra-kozen.html">Its page</a>,
 *     gries-misra/src/site/sieves/gries-misra-kozen.adoc
 * @since 1.0.0
 */
public final class GriesMisraKozen implements FactoringSieve {
    private static final Description DESCRIPTION = Family.describe("gries-misra-kozen")
            .title("Kozen's factor table")
            .summary("Keeps p, k and q for each composite, to factor without dividing")
            .credit("Dexter Kozen, as reported by Gries and Misra, 1978")
            .space("13n bytes")
            .arrayLimit()
            .bytes(n -> 13 * n)
            .parent("gries-misra-singly", "record p, k and q")
            .rounds("the prime {value}")
            .shows(Shape.TABLE, "xp", "The least prime factor of {index} is {value}.")
            .shows(Shape.TABLE, "xk", "The triple of {index} has the exponent k = {value}.")
            .shows(Shape.TABLE, "xq", "The triple of {index} has the last factor q = {value}.")
            .shows(Shape.TABLE, "s", SinglyLinkedSet.MEANING)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public FactorTable factorTable(long stop, Probe probe) {
        return new KozenTable(DESCRIPTION.checkInt(stop), probe);
    }

    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        FactorTable table = factorTable(stop, probe);
        for (int x = 2; x <= table.limit(); x++) {
            if (table.leastPrimeFactor(x) == x) {
                primes.accept(x);
            }
        }
    }
    // end::sieve[]
}

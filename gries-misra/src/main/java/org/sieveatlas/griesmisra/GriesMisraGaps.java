package org.sieveatlas.griesmisra;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;

/**
 * Algorithm 2 on one array of distances, the paper's Approach 3. Time n; one byte a number.
 *
 * <p>Gries and Misra's sieve removes each composite exactly once from a set S, which starts as 2 to n. The loops are in
 * {@code Algorithm2}, and the set is {@code GapSet}.
 *
 * @see <a href="{@docRoot}/../sieves/gries-misra-gaps.html">Its page</a>,
 *     gries-misra/src/site/sieves/gries-misra-gaps.adoc
 * @since 1.0.0
 */
public final class GriesMisraGaps implements Sieve {
    private static final Description DESCRIPTION = Family.describe("gries-misra-gaps")
            .title("Gries–Misra, with gaps")
            .summary("Links stored as distances, in one byte a number")
            .space("n bytes")
            .maxLimit(GapSet.MAX_N, "a byte holds at most 255, and the gap after the prime 436273009 is wider")
            .bytes(n -> n)
            .parent("gries-misra-singly", "store distances, one byte each")
            .rounds("the prime {value}")
            .shows(Shape.TABLE, "gap", "A gap of {value} between two members is stored at both of its ends.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        int n = DESCRIPTION.checkInt(stop);
        SurvivorSet s = new GapSet(n, probe);
        Algorithm2.run(n, s, probe);
        s.forEach(n, primes);
    }
    // end::sieve[]
}

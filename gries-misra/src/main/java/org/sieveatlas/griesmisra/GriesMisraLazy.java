package org.sieveatlas.griesmisra;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;

/**
 * Algorithm 2 on the flags and self-repairing links of the paper's footnote 4. Time n; five bytes a number.
 *
 * <p>Gries and Misra's sieve removes each composite exactly once from a set S, which starts as 2 to n. The loops are in
 * {@code Algorithm2}, and the set is {@code LazySet}.
 *
 * @see <a href="{@docRoot}/../sieves/gries-misra-lazy.html">Its page</a>,
 *     gries-misra/src/site/sieves/gries-misra-lazy.adoc
 * @since 1.0.0
 */
public final class GriesMisraLazy implements Sieve {
    private static final Description DESCRIPTION = Family.describe("gries-misra-lazy")
            .title("Gries–Misra, lazy links")
            .summary("Removal clears a flag, and the links are repaired when next followed")
            .credit("After footnote 4 of Gries and Misra, 1978")
            .space("5n bytes")
            .arrayLimit()
            .bytes(n -> 5 * n)
            .parent("gries-misra-singly", "flag now, repair the links later")
            .rounds("the prime {value}")
            .shows(Shape.TABLE, "s", "No member lies between {index} and {value}.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        int n = DESCRIPTION.checkInt(stop);
        SurvivorSet s = new LazySet(n, probe);
        Algorithm2.run(n, s, probe);
        s.forEach(n, primes);
    }
    // end::sieve[]
}

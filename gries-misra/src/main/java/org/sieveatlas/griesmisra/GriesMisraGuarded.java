package org.sieveatlas.griesmisra;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;

/**
 * Algorithm 1 on the singly linked set: one loop, three guards, one invariant. Time n; one {@code int} a number.
 *
 * <p>Gries and Misra's sieve removes each composite exactly once from a set S, which starts as 2 to n. The loop is in
 * {@code Algorithm1}, and the set is {@code SinglyLinkedSet}.
 *
 * @see <a href="{@docRoot}/../sieves/gries-misra-guarded.html">Its page</a>,
 *     gries-misra/src/site/sieves/gries-misra-guarded.adoc
 * @since 1.0.0
 */
public final class GriesMisraGuarded implements Sieve {
    private static final Description DESCRIPTION = Family.describe("gries-misra-guarded")
            .title("Gries–Misra, derived")
            .summary("One loop removes each composite once, in the order of its triple")
            .space("4n bytes")
            .arrayLimit()
            .bytes(n -> 4 * n)
            .parent("gries-misra-doubly", "one loop with three guards")
            .rounds("the prime {value}")
            .shows(Shape.TABLE, "s", SinglyLinkedSet.MEANING)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        int n = DESCRIPTION.checkInt(stop);
        SurvivorSet s = new SinglyLinkedSet(n, probe);
        Algorithm1.run(n, s, probe);
        s.forEach(n, primes);
    }
    // end::sieve[]
}

package org.sieveatlas.griesmisra;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;

/**
 * Algorithm 2 on one array of links, the paper's Approach 2. Time n; one {@code int} a number.
 *
 * <p>Gries and Misra's sieve removes each composite exactly once from a set S, which starts as 2 to n. The loops are in
 * {@code Algorithm2}, and the set is {@code SinglyLinkedSet}.
 *
 * @see <a href="{@docRoot}/../sieves/gries-misra-singly.html">Its page</a>,
 *     gries-misra/src/site/sieves/gries-misra-singly.adoc
 * @since 1.0.0
 */
public final class GriesMisraSingly implements Sieve {
    private static final Description DESCRIPTION = Family.describe("gries-misra-singly")
            .title("Gries–Misra, singly linked")
            .summary("One array holds the links in both directions")
            .credit("Gries and Misra, 1978, from an idea of Norman Cohen")
            .space("4n bytes")
            .arrayLimit()
            .bytes(n -> 4 * n)
            .parent("gries-misra-doubly", "keep back links in dead cells")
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
        Algorithm2.run(n, s, probe);
        s.forEach(n, primes);
    }
    // end::sieve[]
}

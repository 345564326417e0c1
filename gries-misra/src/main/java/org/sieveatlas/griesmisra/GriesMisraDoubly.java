package org.sieveatlas.griesmisra;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;

/**
 * Algorithm 2 on a doubly linked list, the paper's Approach 1. Time n; two {@code int}s a number.
 *
 * <p>Gries and Misra's sieve removes each composite exactly once from a set S, which starts as 2 to n. The loops are in
 * {@code Algorithm2}, and the set is {@code DoublyLinkedSet}.
 *
 * @see <a href="{@docRoot}/../sieves/gries-misra-doubly.html">Its page</a>,
 *     gries-misra/src/site/sieves/gries-misra-doubly.adoc
 * @since 1.0.0
 */
public final class GriesMisraDoubly implements Sieve {
    private static final Description DESCRIPTION = Family.describe("gries-misra-doubly")
            .title("Gries–Misra, doubly linked")
            .summary("Three nested loops on a doubly linked list")
            .space("8n bytes")
            .arrayLimit()
            .bytes(n -> 8 * n)
            .parent("mairson", "remove pq, p²q, … at once, with no buffer")
            .rounds("the prime {value}")
            .shows(Shape.TABLE, "succ", "The member after {index} is now {value}.")
            .shows(Shape.TABLE, "pred", "The member before {index} is now {value}.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        int n = DESCRIPTION.checkInt(stop);
        SurvivorSet s = new DoublyLinkedSet(n, probe);
        Algorithm2.run(n, s, probe);
        s.forEach(n, primes);
    }
    // end::sieve[]
}

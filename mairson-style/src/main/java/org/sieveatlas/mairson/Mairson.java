package org.sieveatlas.mairson;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;

/**
 * Collects the products of p with the survivors of a linked list, then unlinks them. Time n; ten bytes a number.
 *
 * <p>The member after p is the next prime. The products wait in a buffer because some are cofactors in the same round:
 * if 4 were unlinked at once, the walk would miss it, and 8 would survive. The walks test in {@code long}, because the
 * product that ends each is beyond n and may not fit an {@code int}.
 *
 * @see <a href="{@docRoot}/../sieves/mairson.html">Its page</a>,
 *     mairson-style/src/site/sieves/mairson.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class Mairson implements Sieve {
    private static final Description DESCRIPTION = Family.describe("mairson")
            .title("Mairson's sieve")
            .summary("Collects a round's products in a buffer, then unlinks them")
            .credit("After Harry Mairson, 1977")
            .time("O(n)")
            .space("10n bytes")
            .arrayLimit()
            .bytes(n -> 10 * n)
            .linear()
            .parent("euler", "keep the survivors in a linked list")
            .rounds("the prime {value}")
            .shows(Shape.STACK, "buffer", "The product {value} waits until the walk is over.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        int n = DESCRIPTION.checkInt(stop);
        SurvivorList list = SurvivorList.ofAll(n, probe);
        int[] buffer = new int[n / 2]; // the round of 2 has the most products
        for (int p = 2; (long) p * p <= n; p = list.next(p)) { // <1>
            // Invariant: the composites with a prime factor below p are gone.
            probe.round(p);
            int size = 0;
            for (int f = p; (long) p * f <= n; f = list.next(f)) { // <2>
                buffer[size] = p * f;
                probe.push("buffer", 0, buffer[size]);
                size++;
            }
            for (int i = 0; i < size; i++) { // <3>
                probe.pop("buffer", 0, buffer[i]);
                probe.cross(buffer[i], p); // stepper: before list.unlink
                list.unlink(buffer[i]);
            }
        }
        list.forEach(primes);
    }
    // end::sieve[]
}

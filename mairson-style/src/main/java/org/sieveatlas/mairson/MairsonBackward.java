package org.sieveatlas.mairson;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/**
 * Mairson's rounds with no buffer: the products are unlinked from the top down. Time n; eight bytes a number.
 *
 * <p>A round walks up the list to the first member whose product with p is beyond n, and then back down to p. A product
 * is above its cofactor, so unlinking it takes nothing from the rest of the walk.
 *
 * @see <a href="{@docRoot}/../sieves/mairson-backward.html">Its page</a>,
 *     mairson-style/src/site/sieves/mairson-backward.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class MairsonBackward implements Sieve {
    private static final Description DESCRIPTION = Family.describe("mairson-backward")
            .title("Mairson, backwards")
            .summary("Unlinks a round's products from the top down, with no buffer")
            .credit("A variant of Mairson's sieve, credited to Jayadev Misra, 1981")
            .time("O(n)")
            .space("8n bytes")
            .arrayLimit()
            .bytes(n -> 8 * n)
            .linear()
            .parent("mairson", "walk down, and drop the buffer")
            .rounds("the prime {value}")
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
        for (int p = 2; (long) p * p <= n; p = list.next(p)) {
            probe.round(p);
            int f = p;
            while ((long) p * f <= n) { // <1>
                f = list.next(f);
            }
            while (f > p) {
                // Invariant: this round's products from p * f up are gone.
                f = list.previous(f); // <2>
                probe.cross((long) p * f, p); // stepper: before list.unlink
                list.unlink(p * f); // <3>
            }
        }
        list.forEach(primes);
    }
    // end::sieve[]
}

package org.sieveatlas.eratosthenes;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;

/**
 * The classroom procedure: each prime in turn crosses its proper multiples. Time n log log n; one flag a number.
 *
 * <p>A composite is crossed by its least prime factor before the loop reaches it, so a number that is reached uncrossed
 * is prime. The multiples are {@code long}s, because the one that ends a round is beyond n and may not fit an
 * {@code int}.
 *
 * @see <a href="{@docRoot}/../sieves/eratosthenes-textbook.html">Its page</a>,
 *     eratosthenes/src/site/sieves/eratosthenes-textbook.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class TextbookEratosthenes implements Sieve {
    private static final Description DESCRIPTION = Description.of("eratosthenes-textbook")
            .title("Textbook Eratosthenes")
            .family("eratosthenes")
            .summary("Every prime up to n crosses its multiples, from its double")
            .credit("Eratosthenes of Cyrene, third century BC")
            .time("O(n log log n)")
            .space("n bytes")
            .arrayLimit()
            .bytes(n -> n)
            .promises(Promise.CROSSES_EVERY_COMPOSITE, Promise.CROSSES_BY_PRIMES)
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
        boolean[] crossed = new boolean[n + 1];
        for (int p = 2; p <= n; p++) { // <1>
            // Invariant: exactly the composites with a prime factor below p are crossed.
            if (!crossed[p]) { // <2>
                probe.round(p);
                primes.accept(p);
                for (long x = 2L * p; x <= n; x += p) { // <3>
                    crossed[(int) x] = true;
                    probe.cross(x, p);
                }
            }
        }
    }
    // end::sieve[]
}

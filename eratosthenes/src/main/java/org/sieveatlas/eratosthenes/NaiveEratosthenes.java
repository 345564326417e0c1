package org.sieveatlas.eratosthenes;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;

/**
 * Crosses the proper multiples of every number up to the root, prime or not. Time n log n; one flag a number.
 *
 * <p>Every composite up to n has a factor from 2 to the root, so what is left uncrossed is prime. The round of a
 * composite is wasted, since its prime factors have crossed all its multiples.
 *
 * @see <a href="{@docRoot}/../sieves/eratosthenes-naive.html">Its page</a>,
 *     eratosthenes/src/site/sieves/eratosthenes-naive.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class NaiveEratosthenes implements Sieve {
    private static final Description DESCRIPTION = Description.of("eratosthenes-naive")
            .title("Naive Eratosthenes")
            .family("eratosthenes")
            .summary("Every number up to the root, prime or not, crosses from its double")
            .credit("After the programs in Jochen Ziegenbalg's handout")
            .time("O(n log n)")
            .space("n bytes")
            .arrayLimit()
            .bytes(n -> n)
            .promises(Promise.CROSSES_EVERY_COMPOSITE)
            .parent("eratosthenes-textbook", "cross by every number to the root")
            .rounds("the number {value}")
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
        for (long i = 2; i * i <= n; i++) { // <1>
            // Invariant: exactly the composites with a prime factor below i are crossed.
            probe.round(i);
            for (long k = i + i; k <= n; k += i) { // <2>
                crossed[(int) k] = true;
                probe.cross(k, i);
            }
        }
        for (int x = 2; x <= n; x++) { // <3>
            if (!crossed[x]) {
                primes.accept(x);
            }
        }
    }
    // end::sieve[]
}

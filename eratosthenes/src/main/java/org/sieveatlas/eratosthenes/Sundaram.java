package org.sieveatlas.eratosthenes;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/**
 * Crosses every index i + j + 2ij. Time n log n; one flag for each odd number.
 *
 * <p>Index k stands for the odd number 2k + 1. The product of 2i + 1 and 2j + 1 has the index i + j + 2ij, so the
 * crossed indices are those of the odd composites. The formula is symmetric, so j starts at i. Every odd number up to
 * the root has a round, prime or not.
 *
 * @see <a href="{@docRoot}/../sieves/sundaram.html">Its page</a>,
 *     eratosthenes/src/site/sieves/sundaram.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class Sundaram implements Sieve {
    private static final Description DESCRIPTION = Description.of("sundaram")
            .title("Sundaram's sieve")
            .family("eratosthenes")
            .summary("Cross each i + j + 2ij; each k left gives a prime 2k + 1")
            .credit("After S. P. Sundaram, 1934")
            .time("O(n log n)")
            .space("n/2 bytes")
            .maxLimit(2L * Bounds.MAX_ARRAY_LIMIT, "each odd number has an array entry")
            .bytes(n -> n / 2)
            .parent("eratosthenes-odd", "cross by every odd number")
            .rounds("the odd number {value}")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        long n = DESCRIPTION.check(stop);
        probe.skip(2);
        if (n >= 2) {
            primes.accept(2);
        }
        int last = (int) ((n - 1) / 2); // <1>
        boolean[] crossed = new boolean[last + 1]; // index k stands for 2k + 1
        for (long i = 1; i + i + 2 * i * i <= last; i++) { // <2>
            probe.round(2 * i + 1);
            for (long j = i; i + j + 2 * i * j <= last; j++) { // <3>
                long k = i + j + 2 * i * j;
                crossed[(int) k] = true;
                probe.cross(2 * k + 1, 2 * i + 1);
            }
        }
        for (int k = 1; k <= last; k++) {
            if (!crossed[k]) {
                primes.accept(2L * k + 1); // <4>
            }
        }
    }
    // end::sieve[]
}

package org.sieveatlas.eratosthenes;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;

/**
 * Crosses the multiples of each prime up to the root, from its square. Time n log log n; one flag a number.
 *
 * <p>A composite multiple of p below p² has a smaller prime factor, and is crossed already. So a round starts at the
 * square, and a prime above the root needs no round. Squares and multiples are {@code long}s, because the one that ends
 * a loop is beyond n and may not fit an {@code int}.
 *
 * @see <a href="{@docRoot}/../sieves/eratosthenes-classic.html">Its page</a>,
 *     eratosthenes/src/site/sieves/eratosthenes-classic.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class ClassicEratosthenes implements Sieve {
    private static final Description DESCRIPTION = Description.of("eratosthenes-classic")
            .title("Classic Eratosthenes")
            .family("eratosthenes")
            .summary("Primes up to the root, each crossing from its square")
            .credit("Eratosthenes of Cyrene, third century BC")
            .time("O(n log log n)")
            .space("n bytes")
            .arrayLimit()
            .bytes(n -> n)
            .promises(Promise.CROSSES_EVERY_COMPOSITE, Promise.CROSSES_BY_PRIMES)
            .parent("eratosthenes-textbook", "start at p², stop at the root")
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
        for (long p = 2; p * p <= n; p++) { // <1>
            // Invariant: exactly the composites with a prime factor below p are crossed.
            if (!crossed[(int) p]) { // <2>
                probe.round(p);
                for (long x = p * p; x <= n; x += p) { // <3>
                    crossed[(int) x] = true;
                    probe.cross(x, p);
                }
            }
        }
        for (int x = 2; x <= n; x++) {
            if (!crossed[x]) {
                primes.accept(x);
            }
        }
    }
    // end::sieve[]
}

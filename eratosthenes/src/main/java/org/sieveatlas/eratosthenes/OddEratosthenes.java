package org.sieveatlas.eratosthenes;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;

/**
 * The classic sieve without the even numbers. Time n log log n; one bit for each odd number.
 *
 * <p>The prime 2 has no flag, and is reported first. Every second multiple of an odd prime p is even, so its round
 * steps by 2p.
 *
 * @see <a href="{@docRoot}/../sieves/eratosthenes-odd.html">Its page</a>,
 *     eratosthenes/src/site/sieves/eratosthenes-odd.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class OddEratosthenes implements Sieve {
    private static final Description DESCRIPTION = Description.of("eratosthenes-odd")
            .title("Odd-only Eratosthenes")
            .family("eratosthenes")
            .summary("The classic sieve with one bit for each odd number")
            .credit("Traditional")
            .time("O(n log log n)")
            .space("n/16 bytes")
            .maxLimit(128L * Bounds.MAX_ARRAY_LIMIT, "it keeps one array entry for every 128 numbers")
            .bytes(n -> n / 16)
            .promises(Promise.CROSSES_BY_PRIMES)
            .parent("eratosthenes-classic", "one bit for each odd number")
            .rounds("the prime {value}")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // The odd number x has flag x / 2, and a word holds 64 flags. So its word is x / 128, a shift by 7, and its bit
    // there is x / 2 % 64, a shift by 1 and a mask of six bits.
    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        long n = DESCRIPTION.check(stop);
        probe.skip(2);
        if (n >= 2) {
            primes.accept(2); // <1>
        }
        long[] crossed = new long[word(n) + 1];
        for (long p = 3; p * p <= n; p += 2) {
            // Invariant: exactly the odd composites with a prime factor below p are set.
            if ((crossed[word(p)] & bit(p)) == 0) {
                probe.round(p);
                for (long x = p * p; x <= n; x += 2 * p) { // <2>
                    crossed[word(x)] |= bit(x);
                    probe.cross(x, p);
                }
            }
        }
        for (long x = 3; x <= n; x += 2) {
            if ((crossed[word(x)] & bit(x)) == 0) {
                primes.accept(x);
            }
        }
    }

    private static int word(long x) { // <3>
        return (int) (x >> 7);
    }

    private static long bit(long x) {
        return 1L << ((x >> 1) & 63);
    }
    // end::sieve[]
}

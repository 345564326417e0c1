package org.sieveatlas.eratosthenes;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;

/**
 * The loop of BYTE magazine's benchmark, for any limit and with the prime 2 restored: each odd prime crosses its odd
 * multiples from its treble. Time n log log n; one flag for each odd number.
 *
 * <p>Flag i stands for 2i + 3, and stays true if that is prime. Adding p to an index adds 2p to its number, so from the
 * index i of a prime p, the indices i + p, i + 2p, ... are those of 3p, 5p, ...
 *
 * @see <a href="{@docRoot}/../sieves/eratosthenes-byte.html">Its page</a>,
 *     eratosthenes/src/site/sieves/eratosthenes-byte.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class ByteEratosthenes implements Sieve {
    private static final Description DESCRIPTION = Description.of("eratosthenes-byte")
            .title("The BYTE sieve")
            .family("eratosthenes")
            .summary("The 1981 benchmark: flags for odd numbers, each prime crossing from its treble")
            .credit("After Jim Gilbreath, BYTE, September 1981")
            .time("O(n log log n)")
            .space("n/2 bytes")
            .maxLimit(2L * Bounds.MAX_ARRAY_LIMIT, "it keeps one array entry for each odd number")
            .bytes(n -> n / 2)
            .promises(Promise.CROSSES_BY_PRIMES)
            .parent("eratosthenes-textbook", "keep flags for odd numbers only")
            .rounds("the prime {value}")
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
            primes.accept(2); // <1>
        }
        boolean[] flags = new boolean[(int) ((n - 1) / 2)]; // flag i stands for 2i + 3
        Arrays.fill(flags, true);
        for (int i = 0; i < flags.length; i++) {
            if (flags[i]) { // <2>
                long prime = 2L * i + 3;
                probe.round(prime);
                primes.accept(prime);
                for (long k = i + prime; k < flags.length; k += prime) { // <3>
                    flags[(int) k] = false;
                    probe.cross(2 * k + 3, prime);
                }
            }
        }
    }
    // end::sieve[]
}

package org.sieveatlas.eratosthenes;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Shape;

/**
 * The table of least prime factors by the sieve of Eratosthenes, one segment at a time. Time n log log n; one
 * {@code int} a number.
 *
 * <p>Every entry starts as its own number. Each prime up to the root then writes itself at its multiples, from its
 * square up. The primes come in decreasing order, so the least factor is written last, and no entry need be read.
 *
 * @see <a href="{@docRoot}/../sieves/eratosthenes-factor.html">Its page</a>,
 *     eratosthenes/src/site/sieves/eratosthenes-factor.adoc, which explains the numbered marks in the source
 * @since 1.3.0
 */
public final class FactorEratosthenes implements FactoringSieve {
    private static final Description DESCRIPTION = Description.of("eratosthenes-factor")
            .title("Least factors by Eratosthenes")
            .family("eratosthenes")
            .summary("The segmented sieve writes each prime at its multiples, the least last")
            .credit("Traditional")
            .time("O(n log log n)")
            .space("4n bytes")
            .arrayLimit()
            .bytes(n -> 4 * n + 8 * Bounds.maxPrimeCount(Bounds.floorSqrt(n)))
            .promises(Promise.CROSSES_EVERY_COMPOSITE, Promise.CROSSES_BY_PRIMES)
            .parent("eratosthenes-segmented", "write the prime in place of a flag")
            .rounds("the prime {value}")
            .shows(Shape.TABLE, "lp", "The least factor of {index} found so far is {value}.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        int[] lp = sieve(DESCRIPTION.checkInt(stop), probe);
        for (int x = 2; x < lp.length; x++) {
            if (lp[x] == x) {
                primes.accept(x);
            }
        }
    }

    @Override
    public FactorTable factorTable(long stop, Probe probe) {
        return new Table(sieve(DESCRIPTION.checkInt(stop), probe));
    }

    /**
     * Returns the least prime factor of each number from 2 to n. No variable passes n + 1, so nothing overflows: the
     * inner loop goes down through the multiples, and the last segment is cut short before its end is computed.
     */
    // tag::sieve[]
    private static int[] sieve(int n, Probe probe) {
        int root = (int) Bounds.floorSqrt(n);
        long[] sieving = new ClassicEratosthenes().primes(root);
        int[] lp = new int[n + 1]; // the least factor above 1 found so far
        int low = 2;
        while (low <= n) {
            int high = low + Math.min(4 * root - 1, n - low); // <1>
            probe.segment(low, high);
            for (int x = low; x <= high; x++) {
                lp[x] = x;
                probe.cell("lp", x, x);
            }
            for (int j = sieving.length - 1; j >= 0; j--) { // <2>
                int p = (int) sieving[j];
                int first = Math.max(low, p * p);
                probe.round(p);
                for (int x = high - high % p; x >= first; x -= p) { // <3>
                    lp[x] = p;
                    probe.cross(x, p);
                    probe.cell("lp", x, p);
                }
            }
            low = high + 1;
        }
        return lp;
    }
    // end::sieve[]

    private static final class Table implements FactorTable {
        private final int[] lp;

        Table(int[] lp) {
            this.lp = lp;
        }

        @Override
        public int limit() {
            return lp.length - 1;
        }

        @Override
        public int leastPrimeFactor(int x) {
            return lp[Bounds.checkInTable(x, 2, limit())];
        }
    }
}

package programs;

import java.util.Arrays;
import java.util.function.LongConsumer;

/**
 * The segmented sieve at its simplest: from 2, and given its sieving primes.
 *
 * @see "eratosthenes/src/site/sieves/eratosthenes-segmented.adoc, which explains the numbered marks in the source"
 */
final class PlainSegments {
    private PlainSegments() {}

    // tag::sieve[]
    static void sieve(int n, int delta, int[] sievingPrimes, LongConsumer primes) {
        boolean[] crossed = new boolean[delta];
        for (long low = 2; low <= n; low += delta) {
            long length = Math.min(delta, n - low + 1); // <1>
            Arrays.fill(crossed, false);
            for (long p : sievingPrimes) {
                for (long i = first(low, p); i < length; i += p) {
                    crossed[(int) i] = true;
                }
            }
            for (int i = 0; i < length; i++) {
                if (!crossed[i]) { // <2>
                    primes.accept(low + i);
                }
            }
        }
    }

    static long first(long low, long p) {
        long square = p * p - low;
        long multiple = Math.floorMod(-low, p);
        return Math.max(square, multiple); // <3>
    }
    // end::sieve[]
}

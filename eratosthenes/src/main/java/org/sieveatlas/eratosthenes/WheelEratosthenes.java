package org.sieveatlas.eratosthenes;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;

/**
 * The classic sieve without the multiples of 2, 3 and 5. Time n log log n; one byte for thirty numbers.
 *
 * <p>Of every 30 numbers, eight are coprime to 30. Their remainders are the <em>spokes</em>, and each has one bit of a
 * byte, which is set when the number is crossed. The <em>place</em> of such a number is its position among them all: 1
 * has place 0, and 7 has place 1.
 *
 * <p>Adding 30 to a cofactor adds 30p to its product with p, which is then at the same bit, p bytes further on. So a
 * round is eight walks along the array, one for each spoke, and each with one mask.
 *
 * @see <a href="{@docRoot}/../sieves/eratosthenes-wheel.html">Its page</a>,
 *     eratosthenes/src/site/sieves/eratosthenes-wheel.adoc, which explains the numbered marks in the source
 * @since 1.1.0
 */
public final class WheelEratosthenes implements Sieve {
    private static final Description DESCRIPTION = Description.of("eratosthenes-wheel")
            .title("Eratosthenes on a wheel")
            .family("eratosthenes")
            .summary("The classic sieve with thirty numbers to a byte")
            .credit("Traditional")
            .time("O(n log log n)")
            .space("n/30 bytes")
            .maxLimit(30L * Bounds.MAX_ARRAY_LIMIT, "it keeps one array entry for every 30 numbers")
            .bytes(n -> n / 30)
            .promises(Promise.CROSSES_BY_PRIMES)
            .parent("eratosthenes-odd", "leave out the multiples of 3 and 5 too")
            .rounds("the prime {value}")
            .shows(Shape.BITS, "crossed", "Byte {index} is now {value}. Its set bits are crossed numbers.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    private static final int[] SPOKES = {1, 7, 11, 13, 17, 19, 23, 29};

    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        long n = DESCRIPTION.check(stop);
        for (int p : new int[] {2, 3, 5}) {
            probe.skip(p);
            if (p <= n) {
                primes.accept(p);
            }
        }
        byte[] crossed = new byte[(int) (n / 30) + 1]; // <1>
        for (long j = 1; number(j) * number(j) <= n; j++) {
            // Invariant: just the composites with a prime factor below p are set.
            long p = number(j);
            if (isClear(crossed, j)) {
                probe.round(p);
                for (long k = j; k < j + 8; k++) { // <2>
                    long first = p * number(k);
                    int mask = 1 << bit(first); // <3>
                    long i = first / 30;
                    for (long x = first; x <= n; x += 30 * p, i += p) {
                        crossed[(int) i] |= (byte) mask;
                        probe.cross(x, p);
                        probe.cell("crossed", i, crossed[(int) i] & 0xFF);
                    }
                }
            }
        }
        for (long j = 1; number(j) <= n; j++) { // <4>
            if (isClear(crossed, j)) {
                primes.accept(number(j));
            }
        }
    }

    /** Returns the number at place j, which is bit j % 8 of byte j / 8. */
    private static long number(long j) {
        return 30 * (j >> 3) + SPOKES[(int) (j & 7)];
    }

    private static boolean isClear(byte[] crossed, long j) {
        return (crossed[(int) (j >> 3)] >> (j & 7) & 1) == 0;
    }

    /** Returns the bit of x. Each eighth of the range 0 to 30 holds one spoke. */
    private static int bit(long x) {
        return (int) (x % 30 * 8 / 30); // <5>
    }
    // end::sieve[]
}

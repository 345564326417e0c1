package org.sieveatlas.eratosthenes;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;

/**
 * Passes each number through a chain of filters, one for each earlier prime. It is trial division and no sieve. Time
 * n² / log² n; one {@code int} a prime.
 *
 * <p>A number is prime if no filter divides it, and then it becomes a filter itself. Only a divisor ends the tests
 * early: they do not stop at the root, so a prime is divided by every smaller prime.
 *
 * @see <a href="{@docRoot}/../sieves/turner.html">Its page</a>,
 *     eratosthenes/src/site/sieves/turner.adoc, which explains the numbered marks in the source
 * @since 1.1.0
 */
public final class Turner implements Sieve {
    private static final Description DESCRIPTION = Description.of("turner")
            .title("Turner's filters")
            .family("eratosthenes")
            .summary("The famous one-liner, which divides by every earlier prime and is no sieve")
            .credit("After David Turner, 1975")
            .time("O(n² / log² n)")
            .space("O(n / log n) bytes")
            .maxLimit(100_000, "it takes 46 million divisions to get there, and 3 billion to reach a million")
            .bytes(n -> Integer.BYTES * Bounds.maxPrimeCount(n))
            .promises(Promise.CROSSES_BY_LEAST_FACTOR)
            .parent("eratosthenes-textbook", "find multiples by dividing")
            .rounds("the number {value}")
            .shows(Shape.STACK, "filters", "{value} has passed every filter, and becomes the last filter.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        int n = DESCRIPTION.checkInt(stop);
        int[] filters = new int[(int) Bounds.maxPrimeCount(n)];
        int count = 0;
        for (int x = 2; x <= n; x++) {
            probe.round(x);
            // Invariant: the filters are the primes below x, in increasing order.
            if (passes(x, filters, count, probe)) {
                primes.accept(x);
                filters[count++] = x; // <1>
                probe.push("filters", 0, x);
            }
        }
    }

    private static boolean passes(int x, int[] filters, int count, Probe probe) {
        for (int i = 0; i < count; i++) { // <2>
            int remainder = x % filters[i];
            probe.test(x, "{x} divided by {a} leaves {b}", filters[i], remainder);
            if (remainder == 0) {
                probe.cross(x, filters[i]);
                return false;
            }
        }
        return true;
    }
    // end::sieve[]
}

package org.sieveatlas.mairson;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;

/**
 * Multiplies the survivors by p, then closes up their array over the products. Each composite is removed once, but
 * each round moves every survivor. Time n^1.5 / (log n)^2; six bytes a number.
 *
 * <p>The next survivor is the next prime p. Its products with the survivors from p up are the composites whose least
 * prime factor is p. Products and survivors are both in increasing order, so one pass merges them, and moves each
 * survivor left over the products removed so far.
 *
 * <p>The loop that multiplies cannot run off the survivors: while a product is at most n, it is itself a later
 * survivor.
 *
 * @see <a href="{@docRoot}/../sieves/euler.html">Its page</a>,
 *     mairson-style/src/site/sieves/euler.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class Euler implements Sieve {
    private static final Description DESCRIPTION = Family.describe("euler")
            .title("Euler's sieve")
            .summary("Multiplies the survivors by p, and closes the array over the products")
            .credit("After Leonhard Euler's proof of his product formula, 1737")
            .time("O(n√n / log² n)")
            .space("6n bytes")
            .maxLimit(100_000_000, "every round moves every survivor, so its time grows almost as n√n")
            .bytes(n -> 6 * n)
            .linear()
            .parent("eratosthenes-classic", "multiply by the survivors only")
            .rounds("the prime {value}")
            .shows(Shape.ARRAY, "a", "The survivor {value} is copied to index {index}.")
            .shows(Shape.STACK, "products", "The product {value} waits to be removed.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        int n = DESCRIPTION.checkInt(stop);
        int[] a = new int[n]; // the survivors, in order, in a[0] to a[size - 1]
        int size = 0;
        for (int x = 2; x <= n; x++) {
            a[size] = x;
            probe.cell("a", size, x);
            size++;
        }
        int[] products = new int[n / 2]; // the round of 2 has the most
        for (int i = 0; i < size && (long) a[i] * a[i] <= n; i++) {
            // Invariant: the composites with a prime factor below a[i] are gone.
            int p = a[i]; // <1>
            probe.round(p);
            int count = 0;
            for (int j = i; (long) p * a[j] <= n; j++) { // <2>
                products[count] = p * a[j];
                probe.push("products", 0, products[count]);
                count++;
            }
            int removed = 0;
            for (int j = i + 1; j < size; j++) { // <3>
                if (removed < count && a[j] == products[removed]) {
                    probe.pop("products", 0, a[j]);
                    probe.cross(a[j], p); // stepper: before removed++
                    removed++;
                } else {
                    a[j - removed] = a[j]; // <4>
                    probe.cell("a", j - removed, a[j]);
                }
            }
            size -= removed;
        }
        for (int i = 0; i < size; i++) {
            primes.accept(a[i]);
        }
    }
    // end::sieve[]
}

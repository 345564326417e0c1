package org.sieveatlas.eratosthenes;

import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Shape;

/**
 * Compares each odd number with one running multiple of each prime up to its root. It has no flags and no division,
 * but takes the steps of trial division. Time n√n / log² n; two {@code int}s for each small prime.
 *
 * <p>A prime becomes <em>active</em> at its square, which is its first multiple. To test j, each active prime is added
 * to its multiple until that reaches or passes j; if it lands on j, the prime divides j. The first divisor ends the
 * test, so the later primes fall behind, and may need several additions when they are next asked.
 *
 * @see <a href="{@docRoot}/../sieves/dijkstra.html">Its page</a>,
 *     eratosthenes/src/site/sieves/dijkstra.adoc, which explains the numbered marks in the source
 * @since 1.2.0
 */
public final class Dijkstra implements IncrementalSieve {
    private static final Description DESCRIPTION = Description.of("dijkstra")
            .title("Dijkstra's prime table")
            .family("eratosthenes")
            .summary("Trial division with no division: each prime keeps one running multiple")
            .credit("After Edsger Dijkstra, 1972")
            .time("O(n√n / log² n)")
            .space("O(√n / log n) bytes")
            .maxLimit(100_000_000, "it takes billions of comparisons to get there")
            .bytes(n -> 2L * Integer.BYTES * tableLength(n))
            .promises(Promise.CROSSES_BY_LEAST_FACTOR)
            .parent("turner", "stop at the root, and add in place of dividing")
            .rounds("the number {value}")
            .shows(Shape.ARRAY, "p", "{value} joins the table of primes.")
            .shows(Shape.ARRAY, "multiple", "The multiple of p[{index}] is now {value}.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public PrimitiveIterator.OfLong iterator(Probe probe) {
        return new Pass((int) DESCRIPTION.maxLimit(), probe);
    }

    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        new Pass(DESCRIPTION.checkInt(stop), probe).forEachRemaining(primes);
    }

    /** Room for the odd primes up to the root, and one more. */
    private static int tableLength(long n) {
        return (int) Bounds.maxPrimeCount(Bounds.floorSqrt(n));
    }

    /** One pass over the odd numbers, which pauses at each prime. */
    private static final class Pass implements PrimitiveIterator.OfLong {
        private final int limit;
        private final Probe probe;

        /** The prime that has been found and not yet returned, or 0. */
        private int waiting;

        Pass(int limit, Probe probe) {
            this.limit = limit;
            this.probe = probe;
            p = new int[tableLength(limit)];
            multiple = new int[p.length];
            if (limit >= 2) {
                waiting = 2;
                probe.skip(2); // stepper: after waiting = 2
            }
        }

        // When a prime becomes active, the next is already in p: by Bertrand's postulate it is less than twice as
        // large. Dijkstra's table kept every prime; this one keeps those that can become active, and one more.
        // tag::sieve[]
        private final int[] p; // the first odd primes
        private final int[] multiple; // multiple[i] is a multiple of p[i], for i < active
        private int found;
        private int active; // how many primes have had their squares reached
        private int square = 9; // of p[active]
        private int j = 1;

        /** Moves to the next odd number, and tells whether it is prime. */
        private boolean step() {
            j += 2;
            probe.round(j);
            if (j == square) { // <1>
                multiple[active] = j;
                probe.cell("multiple", active, j);
                active++;
                square = p[active] * p[active];
            }
            for (int i = 0; i < active; i++) {
                while (multiple[i] < j) { // <2>
                    multiple[i] += p[i];
                    probe.cell("multiple", i, multiple[i]);
                }
                probe.test(j, "{x} is compared with {a}, the multiple of {b}", multiple[i], p[i]);
                if (multiple[i] == j) { // <3>
                    probe.cross(j, p[i]);
                    return false;
                }
            }
            if (found < p.length) { // <4>
                p[found++] = j;
                probe.cell("p", found - 1, j);
            }
            return true;
        }
        // end::sieve[]

        @Override
        public boolean hasNext() {
            while (waiting == 0 && j + 2 <= limit) {
                waiting = step() ? j : 0;
            }
            return waiting != 0;
        }

        @Override
        public long nextLong() {
            if (!hasNext()) {
                throw new NoSuchElementException("there are no more primes up to the limit, " + limit);
            }
            int prime = waiting;
            waiting = 0;
            return prime;
        }
    }
}

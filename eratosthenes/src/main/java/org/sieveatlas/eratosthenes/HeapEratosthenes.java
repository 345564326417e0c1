package org.sieveatlas.eratosthenes;

import java.util.Arrays;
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
 * The sieve without a bound: a heap holds the next multiple of each sieving prime, with the least on top. Time
 * n log n log log n; one entry for each prime up to the root of the number reached.
 *
 * <p>A number is composite if and only if it is on top of the heap. Then each prime that waits there moves on to its
 * next multiple. A prime joins the heap at its square, and needs no list to wait in: if no smaller prime is waiting at
 * r², then r is prime.
 *
 * @see <a href="{@docRoot}/../sieves/eratosthenes-heap.html">Its page</a>,
 *     eratosthenes/src/site/sieves/eratosthenes-heap.adoc, which explains the numbered marks in the source
 * @since 1.1.0
 */
public final class HeapEratosthenes implements IncrementalSieve {
    private static final Description DESCRIPTION = Description.of("eratosthenes-heap")
            .title("Eratosthenes with a heap")
            .family("eratosthenes")
            .summary("No bound: a priority queue holds the next multiple of each prime")
            .credit("After Melissa O'Neill, 2009")
            .time("O(n log n log log n)")
            .space("O(√n / log n) bytes")
            .maxLimit(1_000_000_000_000_000_000L, "it keeps each sieving prime in an int")
            .bytes(HeapEratosthenes::bytes)
            .promises(Promise.CROSSES_EVERY_COMPOSITE, Promise.CROSSES_BY_PRIMES)
            .parent("eratosthenes-classic", "keep each prime's next multiple in a heap")
            .rounds("the number {value}")
            .shows(Shape.HEAP, "multiple", "Place {index} of the heap now holds the multiple {value}.")
            .shows(Shape.HEAP, "prime", "The multiple in place {index} belongs to the prime {value}.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public PrimitiveIterator.OfLong iterator(Probe probe) {
        return new Pass(DESCRIPTION.maxLimit(), probe);
    }

    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        Pass pass = new Pass(DESCRIPTION.check(stop), probe);
        while (pass.hasNext()) {
            primes.accept(pass.nextLong());
        }
    }

    /** The arrays take 12 bytes for each place of their capacity, and those that they outgrew as much again. */
    private static long bytes(long n) {
        long capacity = 2 * Long.highestOneBit(Bounds.maxPrimeCount(Bounds.floorSqrt(n)));
        return 24 * capacity;
    }

    /** One pass over the numbers, which pauses at each prime. Its limit only stops it, and is no part of the method. */
    private static final class Pass implements PrimitiveIterator.OfLong {
        private final long limit;
        private final Probe probe;
        private boolean primeWaiting;

        Pass(long limit, Probe probe) {
            this.limit = limit;
            this.probe = probe;
        }

        // While the heap is empty, the multiple on top is 0, which no number m equals.
        // tag::sieve[]
        private long m = 1; // the number reached
        private int r = 2; // the root of the next square

        /** Moves to the next number, and tells whether it is prime. */
        private boolean step() {
            m++;
            probe.round(m);
            if (m == (long) r * r) {
                if (multiple[1] != m) { // <1>
                    add(m, r);
                }
                r++;
            }
            boolean isPrime = multiple[1] != m; // <2>
            while (multiple[1] == m) { // <3>
                int p = prime[1];
                probe.cross(m, p);
                replaceTop(m + p, p);
            }
            return isPrime;
        }
        // end::sieve[]

        // tag::heap[]
        // Place 1 is the top, and the children of place i are 2i and 2i + 1.
        private long[] multiple = new long[2]; // no multiple is below its parent's
        private int[] prime = new int[2]; // multiple[i] is a multiple of prime[i]
        private int size;

        private void add(long x, int p) {
            int i = ++size;
            if (size == prime.length) {
                multiple = Arrays.copyOf(multiple, 2 * size);
                prime = Arrays.copyOf(prime, 2 * size);
            }
            for (; i > 1 && multiple[i / 2] > x; i /= 2) {
                set(i, multiple[i / 2], prime[i / 2]); // the parent moves down
            }
            set(i, x, p);
        }

        private void replaceTop(long x, int p) {
            int i = 1;
            for (int child = 2; child <= size; child = 2 * i) {
                if (child < size && multiple[child + 1] < multiple[child]) {
                    child++;
                }
                if (multiple[child] >= x) {
                    break;
                }
                set(i, multiple[child], prime[child]); // the smaller child moves up
                i = child;
            }
            set(i, x, p);
        }

        private void set(int i, long x, int p) {
            multiple[i] = x;
            probe.cell("multiple", i, x);
            prime[i] = p;
            probe.cell("prime", i, p);
        }
        // end::heap[]

        @Override
        public boolean hasNext() {
            while (!primeWaiting && m < limit) {
                primeWaiting = step();
            }
            return primeWaiting;
        }

        @Override
        public long nextLong() {
            if (!hasNext()) {
                throw new NoSuchElementException("there are no more primes up to the limit, " + limit);
            }
            primeWaiting = false;
            return m;
        }
    }
}

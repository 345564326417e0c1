package org.sieveatlas.pritchard;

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
 * The linear sieve without a bound: on reaching the composite p * f, it crosses f times the next prime. Constant work
 * a number, apart from doubling the table; one {@code int} a number.
 *
 * <p>The composites with the cofactor f form a chain, 2f, 3f, 5f and so on, which ends at f times its own least prime
 * factor. The even number that starts a chain is crossed when it is reached, and each member crosses the next. A number
 * that is reached uncrossed is prime.
 *
 * <p>By Bertrand's postulate the next prime is below 2p, so the step at m writes below 2m, and the table is kept that
 * long.
 *
 * @see <a href="{@docRoot}/../sieves/bengelloun.html">Its page</a>,
 *     pritchard/src/site/sieves/bengelloun.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class Bengelloun implements IncrementalSieve {
    /** Above the root of every {@code int}, and so above the least prime factor of every composite in the table. */
    private static final int ROOT_BOUND = 46_341;

    private static final Description DESCRIPTION = Description.of("bengelloun")
            .title("Bengelloun's incremental sieve")
            .family("pritchard")
            .summary("The linear sieve with no bound: each composite prepares one more")
            .credit("After S. A. Bengelloun, 1986")
            .time("O(n)")
            .space("4n bytes; up to 8n while the table doubles")
            .arrayLimit()
            // Every outgrown table counts: it leaves a hole in the heap that is too small for its successors.
            .bytes(n -> 4 * (n + 2 * Long.highestOneBit(n) + 2 * Math.min(n, ROOT_BOUND)))
            .linear()
            .promises(Promise.CROSSES_BY_PRIMES, Promise.CROSSES_BY_LEAST_FACTOR)
            .parent("pritchard-linear", "delay each product until it is near")
            .rounds("the number {value}")
            .shows(Shape.TABLE, "lp", "The least prime factor of {index} is {value}.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public PrimitiveIterator.OfLong iterator(Probe probe) {
        return new Pass(Bounds.MAX_ARRAY_LIMIT, probe);
    }

    // tag::bounded[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        Pass pass = new Pass(DESCRIPTION.checkInt(stop), probe);
        while (pass.hasNext()) {
            primes.accept(pass.nextLong());
        }
    }
    // end::bounded[]

    /** One pass over the numbers, which pauses at each prime. Its limit only stops it, and is no part of the method. */
    static final class Pass implements PrimitiveIterator.OfLong {
        private final int limit;
        private final Probe probe;
        private boolean primeWaiting;

        Pass(int limit, Probe probe) {
            this.limit = limit;
            this.probe = probe;
        }

        // tag::sieve[]
        private int[] lp = new int[2]; // the least prime factor, or 0 if not yet known
        private int[] next = new int[2]; // next[p] is the prime after p, for small p
        private int lastPrime = 1;
        private int m = 1;

        /** Moves to the next number, and tells whether it is prime. */
        private boolean step() {
            m++;
            probe.round(m);
            makeRoom(2L * m); // <1>
            if (m % 2 == 0 && m > 2) { // <2>
                cross(m, 2);
            }
            if (lp[m] == 0) { // <3>
                lp[m] = m;
                probe.cell("lp", m, m);
                if (lastPrime < next.length) {
                    next[lastPrime] = m;
                }
                lastPrime = m;
                return true;
            }
            int p = lp[m];
            int f = m / p;
            if (p < lp[f] && (long) next[p] * f <= limit) { // <4>
                cross(next[p] * f, next[p]);
            }
            return false;
        }

        private void cross(int x, int p) {
            lp[x] = p;
            probe.cross(x, p);
            probe.cell("lp", x, p);
        }
        // end::sieve[]

        private void makeRoom(long entries) {
            if (lp.length < entries && lp.length <= limit) {
                lp = Arrays.copyOf(lp, (int) Math.min(2L * lp.length, limit + 1));
                next = Arrays.copyOf(next, Math.min(lp.length, ROOT_BOUND));
            }
        }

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

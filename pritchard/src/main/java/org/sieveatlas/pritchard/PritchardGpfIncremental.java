package org.sieveatlas.pritchard;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Shape;

/**
 * The greatest-factor sieve without a bound: each composite that it reaches crosses one or two larger ones, by their
 * greatest prime factors. Time n; one and a half {@code int}s a number.
 *
 * <p>Let the composite m be pf, with p its greatest prime factor. It crosses f times the prime after p, which gives
 * every composite whose greatest prime factor occurs once. The others are hp², where h has no prime factor above p. For
 * each p these form a chain, which starts at p²: each member searches the table for the next such h, and crosses the
 * next member. The step at m writes nothing above 2m, so the tables are kept that long.
 *
 * @see <a href="{@docRoot}/../sieves/pritchard-gpf-incremental.html">Its page</a>,
 *     pritchard/src/site/sieves/pritchard-gpf-incremental.adoc, which explains the numbered marks in the source
 * @since 1.2.0
 */
public final class PritchardGpfIncremental implements IncrementalSieve {
    private static final Description DESCRIPTION = Description.of("pritchard-gpf-incremental")
            .title("Greatest-factor sieve, incremental")
            .family("pritchard")
            .summary("Greatest factors with no bound: each composite prepares one or two more")
            .credit("After Paul Pritchard's family tree, 1987")
            .time("O(n)")
            .space("6n bytes; up to 12n while the tables double. The iterator keeps 12n to 24n")
            .arrayLimit()
            // Every outgrown table counts: it leaves a hole in the heap that is too small for its successors.
            .bytes(n -> 6 * (n + 2 * Long.highestOneBit(n)))
            .linear()
            .promises(Promise.CROSSES_BY_PRIMES, Promise.CROSSES_BY_GREATEST_FACTOR)
            .parent("pritchard-gpf", "delay each product until it is near")
            .rounds("the number {value}")
            .shows(Shape.TABLE, "gp", "The greatest prime factor of {index} is {value}.")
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

    /** One pass over the numbers, which pauses at each prime. Its limit only stops it, and is no part of the method. */
    private static final class Pass implements PrimitiveIterator.OfLong {
        private final int limit;
        private final Probe probe;
        private boolean primeWaiting;

        Pass(int limit, Probe probe) {
            this.limit = limit;
            this.probe = probe;
        }

        // tag::sieve[]
        private int[] gp = new int[2]; // the greatest prime factor, or 0 if not yet known
        private int[] next = new int[2]; // next[p] is the prime after p
        private int lastPrime = 1;
        private int r = 2; // the least prime whose square has not been reached
        private int m = 1;

        /** Moves to the next number, and tells whether it is prime. */
        private boolean step() {
            m++;
            probe.round(m);
            makeRoom(2L * m);
            if (m == (long) r * r) { // <1>
                cross(m, r);
                r = next[r];
            }
            if (gp[m] == 0) {
                recordPrime();
                return true;
            }
            int p = gp[m];
            int f = m / p;
            cross((long) next[p] * f, next[p]); // <2>
            if (gp[f] == p) { // <3>
                int h = f / p + 1;
                while (gp[h] > p) {
                    h++;
                }
                cross((long) h * p * p, p);
            }
            return false;
        }
        // end::sieve[]

        private void cross(long x, int p) {
            if (x <= limit) {
                gp[(int) x] = p;
                probe.cross(x, p);
                probe.cell("gp", x, p);
            }
        }

        private void recordPrime() {
            gp[m] = m;
            probe.cell("gp", m, m);
            if (lastPrime < next.length) { // A prime above half the limit divides no composite.
                next[lastPrime] = m;
            }
            lastPrime = m;
        }

        private void makeRoom(long last) {
            while (gp.length <= Math.min(last, limit)) {
                gp = Arrays.copyOf(gp, (int) Math.min(2L * gp.length, limit + 1));
                next = Arrays.copyOf(next, gp.length / 2 + 1);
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

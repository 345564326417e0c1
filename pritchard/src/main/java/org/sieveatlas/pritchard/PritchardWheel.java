package org.sieveatlas.pritchard;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;

/**
 * The dynamic wheel: keeps only the numbers coprime to the primes found so far, and rolls that pattern forward before
 * each new prime thins it. O(n / log log n) list operations; one {@code int} a number.
 *
 * <p>The wheel starts with the one member 1 and the length 2. The first round is that of 3, and each later prime is the
 * member after 1. The round of p rolls the wheel to p times its length, or to n, and then removes p times each member.
 * The rounds may end before the length reaches n, so a last roll goes the rest of the way.
 *
 * @see <a href="{@docRoot}/../sieves/pritchard-wheel.html">Its page</a>,
 *     pritchard/src/site/sieves/pritchard-wheel.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class PritchardWheel implements Sieve {
    private static final Description DESCRIPTION = Description.of("pritchard-wheel")
            .title("Pritchard's wheel sieve")
            .family("pritchard")
            .summary("A wheel that grows with each prime, kept in a linked list")
            .credit("After Paul Pritchard, 1981 and 1982")
            .time("O(n / log log n), plus O(n) to clear memory")
            .space("4n bytes")
            .arrayLimit()
            .bytes(n -> 4 * n)
            .promises(Promise.CROSSES_AT_MOST_ONCE, Promise.CROSSES_BY_PRIMES, Promise.CROSSES_BY_LEAST_FACTOR)
            .parent("mairson-backward", "grow the list by rolling a wheel")
            .startsEmpty()
            .rounds("the prime {value}")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        int n = DESCRIPTION.checkInt(stop);
        if (n < 2) {
            return;
        }
        Wheel wheel = new Wheel(n, probe); // <1>
        primes.accept(2);
        for (int p = 3; (long) p * p <= n; p = wheel.next(1)) {
            // Invariant: the members are the numbers up to the wheel's length
            // that have no prime factor below p.
            probe.round(p);
            wheel.rollTo((int) Math.min((long) p * wheel.length, n)); // <2>
            wheel.removeMultiples(p); // <3>
            primes.accept(p);
        }
        wheel.rollTo(n); // <4>
        for (int w = wheel.next(1); w <= n; w = wheel.next(w)) {
            primes.accept(w);
        }
    }
    // end::sieve[]

    /**
     * A doubly linked list of odd numbers, in increasing order from 1. One array holds both links, because the even
     * cell below each member is free.
     *
     * <p>To roll, each member w gives the member w + length, and the walk goes on into the members that it has added.
     * Products are removed from the largest down, because a small one may be the cofactor of a larger one. The last to
     * go is p itself, the product of 1.
     */
    static final class Wheel {
        private final Probe probe;

        // tag::list[]
        private final int[] s; // s[w] follows the member w, and s[w - 1] precedes it
        private final int end; // an odd number past n, which follows the last member
        int length = 2;

        Wheel(int n, Probe probe) {
            this.probe = probe;
            s = new int[n + 2];
            end = (n + 1) | 1;
            link(1, end);
            probe.skip(2); // stepper: after link(1, end)
        }

        int next(int w) {
            return s[w];
        }

        int previous(int w) {
            return s[w - 1];
        }

        void link(int from, int to) {
            s[from] = to;
            s[to - 1] = from;
            probe.link(from, to);
        }
        // end::list[]

        // tag::operations[]
        void rollTo(int stop) {
            if (stop == length) {
                return;
            }
            probe.roll(length, stop);
            int last = previous(end);
            for (int w = 1; w <= stop - length; w = next(w)) { // <1>
                int x = length + w;
                probe.insert(x); // stepper: before link(last, x)
                link(last, x);
                last = x;
            }
            link(last, end);
            length = stop;
        }

        void removeMultiples(int p) {
            int f = 1;
            while ((long) p * next(f) <= length) { // <2>
                f = next(f);
            }
            for (; f > 1; f = previous(f)) { // <3>
                int x = p * f;
                probe.cross(x, p); // stepper: before link(previous(x), next(x))
                link(previous(x), next(x));
            }
            link(1, next(p)); // <4>
        }
        // end::operations[]
    }
}

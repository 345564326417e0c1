package org.sieveatlas.pritchard;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;

/**
 * Crosses each composite once, by its greatest prime factor: each prime multiplies a bag of the numbers that have no
 * greater prime factor. Time n; one flag a number, and two small stacks.
 *
 * <p>In the round of p, the cofactors are those of the last round, p itself, and each product as soon as it is made. A
 * cofactor whose product is beyond n is too large for every later prime too, and leaves the bag for good. A prime above
 * n / 2 has no multiple to cross, but every smaller one needs its round, even past the root.
 *
 * @see <a href="{@docRoot}/../sieves/pritchard-gpf.html">Its page</a>,
 *     pritchard/src/site/sieves/pritchard-gpf.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class PritchardGpf implements Sieve {
    private static final Description DESCRIPTION = Description.of("pritchard-gpf")
            .title("Greatest-factor sieve")
            .family("pritchard")
            .summary("Each prime times a bag of the numbers with no greater prime factor")
            .credit("After Paul Pritchard's family tree, 1987")
            .time("O(n)")
            .space("n bytes, and the bag")
            .arrayLimit()
            // Each of two stacks may be half empty, and one may be copying itself: five ints for each item.
            .bytes(n -> n + 5 * 4 * maxBagSize(n))
            .linear()
            .promises(Promise.CROSSES_BY_PRIMES, Promise.CROSSES_BY_GREATEST_FACTOR)
            .parent("mairson", "cross by the greatest prime factor")
            .rounds("the prime {value}")
            .shows(Shape.STACK, "work", "{value} waits to be multiplied by the prime of this round.")
            .shows(Shape.STACK, "bag", "{value} is kept as a cofactor for the next prime.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        int n = DESCRIPTION.checkInt(stop);
        boolean[] crossed = new boolean[n + 1];
        IntStack bag = new IntStack(); // the cofactors of the last round
        IntStack work = new IntStack(); // the cofactors still to try in this one
        for (int p = 2; p <= n; p++) {
            // Invariant: the composites built from primes below p are crossed.
            if (crossed[p]) {
                continue;
            }
            primes.accept(p);
            if (p > n / 2) { // <1>
                continue;
            }
            probe.round(p);
            while (!bag.isEmpty()) { // <2>
                int f = bag.pop();
                probe.pop("bag", 0, f);
                work.push(f);
                probe.push("work", 0, f);
            }
            work.push(p);
            probe.push("work", 0, p);
            while (!work.isEmpty()) {
                int f = work.pop();
                probe.pop("work", 0, f);
                if ((long) p * f <= n) { // <3>
                    crossed[p * f] = true;
                    probe.cross((long) p * f, p);
                    bag.push(f);
                    probe.push("bag", 0, f);
                    work.push(p * f); // <4>
                    probe.push("work", 0, (long) p * f);
                }
            }
        }
    }
    // end::sieve[]

    /** Returns n^(2/3). A test shows that no bag is larger up to the sieve's limit; at 10^15 one is. */
    static long maxBagSize(long n) {
        return (long) Math.pow((double) n, 2.0 / 3);
    }
}

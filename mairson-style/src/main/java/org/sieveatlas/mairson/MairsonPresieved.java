package org.sieveatlas.mairson;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;

/**
 * Mairson's rounds on only the numbers coprime to a primorial, with each product found by adding to the last. It takes
 * n / log log n steps, besides the clearing of its arrays by the JVM; eight bytes a number, and the wheel.
 *
 * <p>The wheel reports the primes of the primorial, and lists the numbers coprime to it. A round walks that list up and
 * back down, as {@link MairsonBackward} does. When the cofactor moves by a gap d, the product moves by pd, which a
 * small table holds. Only the square of p is found by multiplying.
 *
 * @see <a href="{@docRoot}/../sieves/mairson-presieved.html">Its page</a>,
 *     mairson-style/src/site/sieves/mairson-presieved.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class MairsonPresieved implements Sieve {
    private static final Description DESCRIPTION = Family.describe("mairson-presieved")
            .title("Mairson, presieved")
            .summary("Starts from a rolled wheel, and adds in place of multiplying")
            .credit("After Harry Mairson, 1977, and Paul Pritchard, 1981")
            .time("O(n / log log n), plus O(n) to clear memory")
            .space("8n bytes, and the wheel")
            .arrayLimit()
            .bytes(n -> 8 * n + new Wheel((int) n).length() + Multiples.BYTES)
            .parent("mairson-backward", "start from a wheel, and add")
            .rounds("the prime {value}")
            .shows(Shape.ARRAY, "times", "{value} is {index} times the prime of this round.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        int n = DESCRIPTION.checkInt(stop);
        SurvivorList list = new Wheel(n).rollOut(primes, probe); // <1>
        Multiples times = new Multiples(probe);
        for (int p = list.next(1); (long) p * p <= n; p = list.next(p)) {
            probe.round(p);
            times.restart(p);
            int f = p;
            long x = (long) p * p; // <2>
            // Invariant of both loops: x = p * f.
            while (x <= n) {
                x += times.of(list.next(f) - f); // <3>
                f = list.next(f);
            }
            while (f > p) {
                x -= times.of(f - list.previous(f)); // <4>
                f = list.previous(f);
                probe.cross(x, p); // stepper: before list.unlink
                list.unlink((int) x);
            }
        }
        list.forEach(primes);
    }
    // end::sieve[]
}

package org.sieveatlas.pritchard;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.pritchard.PritchardWheel.Wheel;

/**
 * The wheel sieve with no multiplication: each product is an earlier one plus or minus an entry of a small table.
 * O(n / log log n) additions; one {@code int} a number.
 *
 * <p>The rounds are those of {@link PritchardWheel}. When a cofactor moves by a gap d to its neighbour, its product
 * with p moves by pd. The gaps are small and even, so the walk up fills a table of pd by adding 2p, and the walk down
 * finds every entry there. The new length is the old one added p times, and the square follows p by
 * (p + 1)² = p² + 2p + 1.
 *
 * @see <a href="{@docRoot}/../sieves/pritchard-additive.html">Its page</a>,
 *     pritchard/src/site/sieves/pritchard-additive.adoc, which explains the numbered marks in the source
 * @since 1.2.0
 */
public final class PritchardAdditive implements Sieve {
    /** The widest gap between primes below 2^31. No gap between two cofactors is wider. */
    private static final int MAX_GAP = 292;

    private static final Description DESCRIPTION = Description.of("pritchard-additive")
            .title("Pritchard's additive sieve")
            .family("pritchard")
            .summary("The wheel sieve with additions alone")
            .credit("After Paul Pritchard, 1981")
            .time("O(n / log log n) additions, plus O(n) to clear memory")
            .space("4n bytes")
            .arrayLimit()
            .bytes(n -> 4 * (n + MAX_GAP))
            .promises(Promise.CROSSES_AT_MOST_ONCE, Promise.CROSSES_BY_PRIMES, Promise.CROSSES_BY_LEAST_FACTOR)
            .parent("pritchard-wheel", "make each product by adding")
            .startsEmpty()
            .rounds("the prime {value}")
            .shows(Shape.ARRAY, "times", "When the cofactor moves by {index}, the product moves by {value}.")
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
        Wheel wheel = new Wheel(n, probe);
        int[] times = new int[MAX_GAP + 1];
        primes.accept(2);
        int p = 3;
        long square = 9;
        while (square <= n) {
            probe.round(p);
            long length = 0;
            for (int turn = 0; turn < p && length < n; turn++) { // <1>
                length += wheel.length;
            }
            wheel.rollTo((int) Math.min(length, n));
            removeMultiples(wheel, p, square, times, probe);
            primes.accept(p);
            for (; p < wheel.next(1); p++) { // <2>
                square += p + p + 1;
            }
        }
        wheel.rollTo(n);
        for (int w = wheel.next(1); w <= n; w = wheel.next(w)) {
            primes.accept(w);
        }
    }
    // end::sieve[]

    // tag::remove[]
    private static void removeMultiples(Wheel wheel, int p, long square, int[] times, Probe probe) {
        int known = 0; // times[d] = p * d for each even d up to known
        int f = p;
        long x = square; // Invariant of both walks: x = p * f.
        while (x <= wheel.length) {
            int next = wheel.next(f);
            for (; known < next - f; known += 2) { // <1>
                times[known + 2] = times[known] + p + p;
                probe.cell("times", known + 2, times[known + 2]);
            }
            x += times[next - f];
            f = next;
        }
        while (f > p) {
            int previous = wheel.previous(f);
            x -= times[f - previous]; // <2>
            f = previous;
            probe.cross(x, p); // stepper: before wheel.link
            wheel.link(wheel.previous((int) x), wheel.next((int) x));
        }
        wheel.link(1, wheel.next(p));
    }
    // end::remove[]
}

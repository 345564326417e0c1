package org.sieveatlas.pritchard;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;

/**
 * {@link PritchardWheel} with a byte for every 30 numbers in place of its list: the wheel rolls by block copy, and
 * cofactors are read 64 bits at a time. O(n / log log n) crossings, but time n log log n, as it also reads the zeros.
 *
 * <p>The bitmap is read upwards, so a product must not be removed while it may still be a cofactor. A round therefore
 * takes its cofactors in <em>bands</em>, from the top band down. A band runs from above top / p to top, so all its
 * products are above top, where the cofactors have been read. The prime itself, the product of 1, is removed last.
 *
 * @see <a href="{@docRoot}/../sieves/pritchard-wheel-bitmap.html">Its page</a>,
 *     pritchard/src/site/sieves/pritchard-wheel-bitmap.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class PritchardWheelBitmap implements Sieve {
    private static final Description DESCRIPTION = Description.of("pritchard-wheel-bitmap")
            .title("Wheel sieve on a bitmap")
            .family("pritchard")
            .summary("The dynamic wheel with a byte for 30 numbers, rolled by block copy")
            .credit("After Paul Pritchard, 1981 and 1982")
            .time("O(n log log n)")
            .space("n/30 bytes")
            .maxLimit(64_000_000_000L, "one array holds a byte for every 30 numbers")
            .bytes(n -> n / 30)
            .promises(Promise.CROSSES_AT_MOST_ONCE, Promise.CROSSES_BY_PRIMES, Promise.CROSSES_BY_LEAST_FACTOR)
            .parent("pritchard-wheel", "a bitmap in place of the list")
            .tuned()
            .startsEmpty()
            .rounds("the prime {value}")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::primes[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        BitmapWheel wheel = sieve(DESCRIPTION.check(stop), primes, probe);
        wheel.forEachMember(1, stop, w -> primes.accept(w));
    }
    // end::primes[]

    @Override
    public long count(long stop, Probe probe) {
        long[] sievingPrimes = {0};
        BitmapWheel wheel = sieve(DESCRIPTION.check(stop), p -> sievingPrimes[0]++, probe);
        return sievingPrimes[0] + wheel.countMembers(1, stop);
    }

    // tag::sieve[]
    /** Outputs 2, 3, 5 and the primes to the root; the wheel keeps 1 and the rest. */
    private static BitmapWheel sieve(long n, LongConsumer primes, Probe probe) {
        for (int p : Wheel30.primesUpTo(n)) {
            probe.skip(p);
            primes.accept(p);
        }
        BitmapWheel wheel = new BitmapWheel(n, probe); // <1>
        for (long p = 7; p * p <= n; p = wheel.next(p)) {
            probe.round(p);
            wheel.rollTo(Math.min(p * wheel.length(), n));
            for (long top = wheel.length() / p; top >= p; top /= p) { // <2>
                wheel.removeProducts(p, top / p, top);
            }
            wheel.remove(p); // <3>
            primes.accept(p);
        }
        wheel.rollTo(n);
        return wheel;
    }
    // end::sieve[]
}

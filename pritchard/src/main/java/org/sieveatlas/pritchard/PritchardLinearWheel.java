package org.sieveatlas.pritchard;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Shape;

/**
 * {@link PritchardLinear} on the numbers coprime to 30, with 16 bits for each: a factor table for every {@code int} in
 * 8n/15 bytes. Time n; each entry is written at most once.
 *
 * <p>These numbers are the <em>spokes</em>, and the table is indexed by their places in order. A composite's least
 * prime factor is at most its root, which is below 2^16 and fits a {@code char}. A prime might not fit, so its entry
 * stays 0.
 *
 * @see <a href="{@docRoot}/../sieves/pritchard-linear-wheel.html">Its page</a>,
 *     pritchard/src/site/sieves/pritchard-linear-wheel.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class PritchardLinearWheel implements FactoringSieve {
    private static final Description DESCRIPTION = Description.of("pritchard-linear-wheel")
            .title("Linear sieve on a wheel")
            .family("pritchard")
            .summary("The linear sieve on the numbers coprime to 30, with 16-bit entries")
            .credit("After Paul Pritchard, 1987")
            .time("O(n)")
            .space("8n/15 bytes")
            .maxLimit(Integer.MAX_VALUE, "a factor table answers for ints")
            // A char for each spoke, and for each sieving prime an int in pr and eight in firstTurn.
            .bytes(n -> 2 * Wheel30.spokesUpTo(n) + 4L * (1 + 8) * maxSievingPrimes(n))
            .promises(Promise.CROSSES_AT_MOST_ONCE, Promise.CROSSES_BY_PRIMES, Promise.CROSSES_BY_LEAST_FACTOR)
            .parent("pritchard-linear", "wheel positions only, 16-bit entries")
            .tuned()
            .rounds("the cofactor {value}")
            .shows(Shape.ARRAY, "lp by spoke", "The number on spoke {index} has the least prime factor {value}.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::primes[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        char[] lp = sieve(DESCRIPTION.checkInt(stop), probe);
        for (int p : Wheel30.primesUpTo(stop)) {
            primes.accept(p);
        }
        for (int i = 1; i < lp.length; i++) {
            if (lp[i] == 0) {
                primes.accept(Wheel30.number(i));
            }
        }
    }
    // end::primes[]

    @Override
    public long count(long stop, Probe probe) {
        char[] lp = sieve(DESCRIPTION.checkInt(stop), probe);
        int count = Wheel30.primesUpTo(stop).length;
        for (int i = 1; i < lp.length; i++) {
            // 1 for an entry of 0, without a branch that the processor would often guess wrongly.
            count += (lp[i] - 1) >>> 31;
        }
        return count;
    }

    @Override
    public FactorTable factorTable(long stop, Probe probe) {
        int n = DESCRIPTION.checkInt(stop);
        return new Table(n, sieve(n, probe));
    }

    /**
     * Returns the table. The least prime is 7, so no cofactor f is above n / 7. Two tricks keep the loops short.
     *
     * <p>The primes for f stop at lp(f), but the entry of a prime f is 0. Subtracting 1 in 16 bits wraps that round to
     * 65,535, and adding 1 gives 65,536, which is above every prime in the list. Any other entry comes back unchanged.
     *
     * <p>A product's place needs no division. Let f = 30k + w have the place i = 8k + r. Then pf = 30pk + pw has the
     * place p * 8k plus that of pw, which {@code firstTurn} holds. The low three bits of i are r, which {@code & 7}
     * keeps; {@code & -8} clears them, and leaves 8k.
     */
    // tag::sieve[]
    private static char[] sieve(int n, Probe probe) {
        for (int p : Wheel30.primesUpTo(n)) {
            probe.skip(p);
        }
        char[] lp = new char[(int) Wheel30.spokesUpTo(n)]; // by spoke; 0 for a prime
        int[] pr = new int[maxSievingPrimes(n) + 1]; // the primes from 7 to the root
        Arrays.fill(pr, Integer.MAX_VALUE); // an unused entry ends the inner loop
        int[][] firstTurn = new int[8][pr.length]; // where pr[j] times spoke r lies
        int found = 0;
        int cofactors = (int) Wheel30.spokesUpTo(n / 7); // <1>
        for (int i = 1; i < cofactors; i++) {
            int f = (int) Wheel30.number(i);
            probe.round(f);
            if ((long) f * f <= n && lp[i] == 0) { // <2>
                for (int r = 0; r < 8; r++) {
                    firstTurn[r][found] = (int) Wheel30.spoke(f * Wheel30.number(r));
                }
                pr[found++] = f;
            }
            int last = Math.min((char) (lp[i] - 1) + 1, n / f); // <3>
            int[] offset = firstTurn[i & 7];
            for (int j = 0; pr[j] <= last; j++) {
                int p = pr[j];
                int spoke = p * (i & -8) + offset[j]; // <4>
                lp[spoke] = (char) p; // <5>
                probe.cross((long) p * f, p);
                probe.cell("lp by spoke", spoke, p);
            }
        }
        return lp;
    }
    // end::sieve[]

    private static int maxSievingPrimes(long n) {
        return (int) Bounds.maxPrimeCount(Bounds.floorSqrt(n));
    }

    private static final class Table implements FactorTable {
        /** For each remainder by 30, the least of 2, 3 and 5 that divides it, or 0 on a spoke. */
        private static final byte[] WHEEL_FACTOR = new byte[30];

        static {
            for (int r = 0; r < 30; r++) {
                WHEEL_FACTOR[r] = (byte) (r % 2 == 0 ? 2 : r % 3 == 0 ? 3 : r % 5 == 0 ? 5 : 0);
            }
        }

        private final int limit;
        private final char[] lp;

        Table(int limit, char[] lp) {
            this.limit = limit;
            this.lp = lp;
        }

        @Override
        public int limit() {
            return limit;
        }

        // tag::table[]
        @Override
        public int leastPrimeFactor(int x) {
            int small = WHEEL_FACTOR[Bounds.checkInTable(x, 2, limit) % 30];
            if (small != 0) {
                return small;
            }
            int entry = lp[(int) Wheel30.spoke(x)];
            return entry == 0 ? x : entry;
        }
        // end::table[]
    }
}

package org.sieveatlas.pritchard;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Shape;

/**
 * The "linear sieve" of programming contests: multiplies each number by the primes up to its least prime factor, and
 * so writes every composite's least prime factor once. Time n; one {@code int} a number.
 *
 * <p>A composite is pf in exactly one way with p its least prime factor, and then p is at most lp(f). So the round of
 * the <em>cofactor</em> f takes the primes in order, and stops after lp(f). That prime is already in the list, so the
 * loop needs no test for the list's end. A number whose entry is still empty at its own round is prime.
 *
 * @see <a href="{@docRoot}/../sieves/pritchard-linear.html">Its page</a>,
 *     pritchard/src/site/sieves/pritchard-linear.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class PritchardLinear implements FactoringSieve {
    private static final Description DESCRIPTION = Description.of("pritchard-linear")
            .title("The linear sieve")
            .family("pritchard")
            .summary("Each number times the primes up to its least prime factor")
            .credit("A variant of Paul Pritchard's Algorithm 3.3, 1987")
            .time("O(n)")
            .space("4n bytes, and the primes")
            .arrayLimit()
            .bytes(n -> 4 * (n + Bounds.maxPrimeCount(n)))
            .linear()
            .promises(Promise.CROSSES_BY_PRIMES, Promise.CROSSES_BY_LEAST_FACTOR)
            .parent("mairson", "put the cofactor loop outermost")
            .rounds("the cofactor {value}")
            .shows(Shape.TABLE, "lp", "The least prime factor of {index} is {value}.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        sieve(DESCRIPTION.checkInt(stop), primes, probe);
    }

    @Override
    public FactorTable factorTable(long stop, Probe probe) {
        return new Table(sieve(DESCRIPTION.checkInt(stop), prime -> {}, probe));
    }

    /**
     * Returns the least prime factor of each number from 2 to n. The inner loop tests in {@code long}, because the
     * product that ends it is beyond n and may not fit an {@code int}.
     */
    // tag::sieve[]
    private static int[] sieve(int n, LongConsumer primes, Probe probe) {
        int[] lp = new int[n + 1]; // the least prime factor, or 0 if not yet known
        int[] pr = new int[(int) Bounds.maxPrimeCount(n)]; // the primes found, in order
        int found = 0;
        for (int f = 2; f <= n; f++) {
            // Invariant: lp is known for the primes below f, and for
            // the composites whose cofactor is below f.
            probe.round(f);
            if (lp[f] == 0) { // <1>
                lp[f] = f;
                probe.cell("lp", f, f);
                pr[found++] = f;
                primes.accept(f);
            }
            for (int j = 0; (long) pr[j] * f <= n; j++) { // <2>
                int p = pr[j];
                int x = p * f;
                lp[x] = p; // <3>
                probe.cross(x, p);
                probe.cell("lp", x, p);
                if (p == lp[f]) { // <4>
                    break;
                }
            }
        }
        return lp;
    }
    // end::sieve[]

    private static final class Table implements FactorTable {
        private final int[] lp;

        Table(int[] lp) {
            this.lp = lp;
        }

        @Override
        public int limit() {
            return lp.length - 1;
        }

        @Override
        public int leastPrimeFactor(int x) {
            return lp[Bounds.checkInTable(x, 2, limit())];
        }
    }
}

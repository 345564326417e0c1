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
 * {@link PritchardLinear} with a second array that keeps each number's cofactor, so that factoring needs no division.
 * Time n; two {@code int}s a number.
 *
 * <p>The cofactor of x is x divided by its least prime factor, and so is 1 for a prime. It is the variable of the outer
 * loop, so recording it takes no arithmetic.
 *
 * @see <a href="{@docRoot}/../sieves/pritchard-cofactor.html">Its page</a>,
 *     pritchard/src/site/sieves/pritchard-cofactor.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class PritchardCofactor implements FactoringSieve {
    private static final Description DESCRIPTION = Description.of("pritchard-cofactor")
            .title("Linear sieve with cofactors")
            .family("pritchard")
            .summary("The linear sieve with a second table, to factor without dividing")
            .credit("After Paul Pritchard, 1987; the second array is suggested by cp-algorithms")
            .time("O(n)")
            .space("8n bytes, and the primes")
            .arrayLimit()
            .bytes(n -> 4 * (2 * n + Bounds.maxPrimeCount(n)))
            .linear()
            .promises(Promise.CROSSES_BY_PRIMES, Promise.CROSSES_BY_LEAST_FACTOR)
            .parent("pritchard-linear", "store the cofactor as well")
            .rounds("the cofactor {value}")
            .shows(Shape.TABLE, "lp", "The least prime factor of {index} is {value}.")
            .shows(Shape.TABLE, "co", "{index} without its least prime factor leaves the cofactor {value}.")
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
        return sieve(DESCRIPTION.checkInt(stop), prime -> {}, probe);
    }

    // tag::sieve[]
    private static Table sieve(int n, LongConsumer primes, Probe probe) {
        int[] lp = new int[n + 1]; // the least prime factor, or 0 if not yet known
        int[] co = new int[n + 1]; // the cofactor
        int[] pr = new int[(int) Bounds.maxPrimeCount(n)]; // the primes found, in order
        int found = 0;
        for (int f = 2; f <= n; f++) {
            // Invariant: lp[x] * co[x] == x wherever lp[x] is known.
            probe.round(f);
            if (lp[f] == 0) {
                lp[f] = f;
                co[f] = 1; // <1>
                probe.cell("lp", f, f); // stepper: after lp[f] = f
                probe.cell("co", f, 1);
                pr[found++] = f;
                primes.accept(f);
            }
            for (int j = 0; (long) pr[j] * f <= n; j++) {
                int p = pr[j];
                int x = p * f;
                lp[x] = p;
                co[x] = f; // <2>
                probe.cross(x, p); // stepper: after lp[x] = p
                probe.cell("lp", x, p); // stepper: after lp[x] = p
                probe.cell("co", x, f);
                if (p == lp[f]) {
                    break;
                }
            }
        }
        return new Table(lp, co);
    }
    // end::sieve[]

    private static final class Table implements FactorTable {
        private final int[] lp;
        private final int[] co;

        Table(int[] lp, int[] co) {
            this.lp = lp;
            this.co = co;
        }

        @Override
        public int limit() {
            return lp.length - 1;
        }

        // tag::table[]
        @Override
        public int leastPrimeFactor(int x) {
            return lp[Bounds.checkInTable(x, 2, limit())];
        }

        @Override
        public int cofactor(int x) {
            return co[Bounds.checkInTable(x, 2, limit())];
        }
        // end::table[]
    }
}

package org.sieveatlas.benchmarks.suites;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** A catalogued sieve with its probe calls taken out. A test holds it to the original, line for line. */
public final class BareSieve implements Sieve {
    /** The id of the sieve that this copies. */
    public static final String ORIGINAL = "eratosthenes-classic";

    private static final Description DESCRIPTION = Catalog.load().get(ORIGINAL).description();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        int n = DESCRIPTION.checkInt(stop);
        boolean[] crossed = new boolean[n + 1];
        for (long p = 2; p * p <= n; p++) {
            if (!crossed[(int) p]) {
                for (long x = p * p; x <= n; x += p) {
                    crossed[(int) x] = true;
                }
            }
        }
        for (int x = 2; x <= n; x++) {
            if (!crossed[x]) {
                primes.accept(x);
            }
        }
    }
    // end::sieve[]
}

package org.sieveatlas.testkit.runner;

import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** A sieve for testing the testkit: right as it stands, with parts that a test may replace by wrong ones. */
class Specimen implements Sieve {
    interface Body {
        void run(int n, LongConsumer primes, Probe probe);
    }

    private final Description description;
    private final Body body;

    Specimen() {
        this(Specimen::classic);
    }

    Specimen(Body body) {
        this(builder -> builder, body);
    }

    Specimen(UnaryOperator<Description.Builder> claims, Body body) {
        this.body = body;
        this.description = claims.apply(Description.of("specimen")
                        .title("Specimen")
                        .family("tests")
                        .summary("A sieve under the microscope")
                        .credit("Eratosthenes")
                        .time("O(n log log n)")
                        .space("n bytes")
                        .maxLimit(100_000, "tests must be quick")
                        .bytes(n -> n))
                .build();
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        body.run(description.checkInt(stop), primes, probe);
    }

    /** Raises the limit to where the heap is weighed, and past the known counts of a million or two. */
    static Description.Builder large(Description.Builder claims) {
        return claims.maxLimit(5_000_000, "tests must be quick");
    }

    static void classic(int n, LongConsumer primes, Probe probe) {
        boolean[] crossed = new boolean[n + 1];
        for (int p = 2; p * p <= n; p++) {
            crossMultiples(crossed, p, probe);
        }
        report(crossed, n, primes);
    }

    static void crossMultiples(boolean[] crossed, int p, Probe probe) {
        for (int x = p * p; !crossed[p] && x < crossed.length; x += p) {
            crossed[x] = true;
            probe.cross(x, p);
        }
    }

    static void report(boolean[] crossed, int n, LongConsumer primes) {
        for (int x = 2; x <= n; x++) {
            if (!crossed[x]) {
                primes.accept(x);
            }
        }
    }
}

package org.sieveatlas.benchmarks.suites;

import java.io.IOException;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;

/**
 * A JVM that times one version of a sieve whenever it is given a turn, and sleeps in between. JMH cannot do this: it
 * runs one fork to its end before it starts the next.
 */
public final class TurnTaker {
    /** Starts the line that answers a turn, to tell it from the JVM's warnings. */
    public static final String MARKER = "turn: ";

    /** The runs in a turn: enough to refill the caches, and few enough that the machine's mood stays the same. */
    private static final int RUNS = 10;

    /** Which sieve a JVM runs. It never meets the other, which would change what the JIT makes of shared code. */
    public enum Version {
        /** The catalogue's sieve, with the idle probe. */
        PROBED,
        /** Its copy without probe calls. */
        BARE
    }

    private TurnTaker() {}

    /**
     * For each byte of input, counts the primes up to {@code args[1]} with the version {@code args[0]}, and prints the
     * count and the nanoseconds of one run.
     */
    public static void main(String[] args) throws IOException {
        Sieve sieve = Version.valueOf(args[0]) == Version.BARE
                ? new BareSieve()
                : Catalog.load().get(BareSieve.ORIGINAL);
        long n = Long.parseLong(args[1]);
        while (System.in.read() >= 0) {
            long primes = 0;
            long start = System.nanoTime();
            for (int run = 0; run < RUNS; run++) {
                primes += sieve.count(n);
            }
            long nanos = System.nanoTime() - start;
            System.out.println(MARKER + primes / RUNS + " " + nanos / RUNS);
        }
    }
}

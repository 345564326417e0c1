package org.sieveatlas.results;

/**
 * What one sieve costs at one n.
 *
 * @param n the stop
 * @param primes the number of primes up to n, as the sieve counted them
 * @param time the time to count the primes up to n
 * @param allocatedBytes all the heap that one count allocates
 * @param peakBytes the most heap that one count holds at a time
 * @param crossings how often it crosses a number, or null if the sieve does not report single steps
 * @param steps all the steps that it reports, or null likewise and in the files of release 1.0.0
 * @param factorTable the cost of its factor table, or null if there is none or it was not timed
 */
public record Measurement(
        long n,
        long primes,
        Timing time,
        long allocatedBytes,
        long peakBytes,
        Long crossings,
        Long steps,
        TableTimes factorTable) {
    /**
     * The cost of a factor table.
     *
     * @param build the time to build the table up to n
     * @param query the time to factor one random number up to n completely
     */
    public record TableTimes(Timing build, Timing query) {
        /** Checks that both are there. */
        public TableTimes {
            Require.present(build, "build");
            Require.present(query, "query");
        }
    }

    /** Checks that every figure is there and can be true. */
    public Measurement {
        Require.positive(n, "n");
        Require.positive(primes, "primes");
        Require.present(time, "time");
        Require.positive(allocatedBytes, "allocatedBytes");
        Require.positive(peakBytes, "peakBytes");
        Require.countIfPresent(crossings, "crossings");
        Require.countIfPresent(steps, "steps");
    }
}

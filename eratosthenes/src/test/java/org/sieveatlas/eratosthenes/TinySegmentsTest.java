package org.sieveatlas.eratosthenes;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;
import org.sieveatlas.testkit.SieveContract;

/** The contract of {@link SegmentedEratosthenes} with a border after every fifth number, under a limit to suit. */
class TinySegmentsTest implements SieveContract {
    private static final Description DESCRIPTION = Description.of("tiny-segments")
            .title("Segmented Eratosthenes with tiny segments")
            .family("eratosthenes")
            .summary("Five numbers a segment")
            .credit("A test")
            .time("O(n √n / log n)")
            .space("O(√n) bytes")
            .maxLimit(100_000, "each segment visits every sieving prime")
            .bytes(new SegmentedEratosthenes().description()::bytesNeeded)
            .promises(Promise.CROSSES_EVERY_COMPOSITE, Promise.CROSSES_BY_PRIMES)
            .build();

    @Override
    public Sieve sieve() {
        return new WindowSieve() {
            @Override
            public Description description() {
                return DESCRIPTION;
            }

            @Override
            public void forEachPrime(long start, long stop, LongConsumer primes, Probe probe) {
                new SegmentedEratosthenes(5)
                        .forEachPrime(DESCRIPTION.check(start), DESCRIPTION.check(stop), primes, probe);
            }
        };
    }
}

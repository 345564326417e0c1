package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.WindowSieve;
import org.sieveatlas.testkit.Oracle;

/**
 * Checks that the segments tile the window, that just the primes of each are passed on before the next begins, and
 * that the classic invariant holds within each.
 */
final class SegmentInvariant implements Probe {
    private final List<Long> passedOn = new ArrayList<>();
    private long low;
    private long high;
    private RoundInvariant rounds;

    private SegmentInvariant(long start) {
        low = Math.max(start, 2);
        high = low - 1;
        rounds = new RoundInvariant(low, high);
    }

    static void check(WindowSieve sieve, long start, long stop) {
        SegmentInvariant invariant = new SegmentInvariant(start);
        sieve.forEachPrime(start, stop, invariant.passedOn::add, invariant);
        invariant.finishSegment();
        assertEquals(stop, invariant.high, "the end of the last segment");
    }

    @Override
    public void segment(long start, long stop) {
        finishSegment();
        assertEquals(high + 1, start, "the start of the next segment");
        low = start;
        high = stop;
        rounds = new RoundInvariant(low, high);
    }

    @Override
    public void round(long p) {
        rounds.round(p);
    }

    @Override
    public void cross(long x, long p) {
        rounds.cross(x, p);
    }

    private void finishSegment() {
        rounds.finish();
        long[] primes = passedOn.stream().mapToLong(Long::longValue).toArray();
        assertArrayEquals(Oracle.primes(low, high), primes, "the primes of [" + low + ", " + high + "]");
        passedOn.clear();
    }
}

package org.sieveatlas.benchmarks.suites;

import java.util.List;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;

/**
 * What one watched run of a sieve finds. It is apart from the timed runs, whose probe must stay idle.
 *
 * @param primes the sieve's answer
 * @param crossings the crossings that it reported
 * @param allocatedBytes all the heap that it allocated
 * @param peakBytes the most heap that it held at a time
 */
public record Census(long primes, long crossings, long allocatedBytes, long peakBytes) {
    /** With the serial collector, these make the heap's size exact: no gaps left by compaction, no reserved buffers. */
    public static final List<String> JVM_OPTIONS =
            List.of("-XX:MarkSweepDeadRatio=0", "-XX:MarkSweepAlwaysCompactCount=1", "-XX:-UseTLAB");

    private static final String MARKER = "census: ";
    private static final long REHEARSAL_N = 1000;

    /** Prints the census of the sieve {@code args[0]} at the stop {@code args[1]}, for {@link #parse}. */
    public static void main(String[] args) {
        System.out.println(
                of(Catalog.load().get(args[0]), Long.parseLong(args[1])).line());
    }

    static Census of(Sieve sieve, long n) {
        // Loading classes takes heap too, so that is got out of the way first.
        watch(sieve, Math.min(n, REHEARSAL_N));
        return watch(sieve, n);
    }

    private static Census watch(Sieve sieve, long n) {
        HeapGauge heap = new HeapGauge();
        CensusProbe probe = new CensusProbe(n, heap);
        heap.start();
        long primes = sieve.count(n, probe);
        heap.read();
        return new Census(primes, probe.crossings(), heap.allocatedBytes(), heap.peakBytes());
    }

    String line() {
        return MARKER + primes + " " + crossings + " " + allocatedBytes + " " + peakBytes;
    }

    /** Finds the census in what {@link #main} printed, among any warnings of the JVM. */
    public static Census parse(String output) {
        String[] figures =
                output.substring(output.lastIndexOf(MARKER) + MARKER.length()).split("\\s+", -1);
        return new Census(
                Long.parseLong(figures[0]),
                Long.parseLong(figures[1]),
                Long.parseLong(figures[2]),
                Long.parseLong(figures[3]));
    }
}

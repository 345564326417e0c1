package org.sieveatlas.benchmarks.suites;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.catalog.StepCounter;
import org.sieveatlas.catalog.StepCounter.Counts;

/**
 * What one watched run of a sieve finds. It is apart from the timed runs, whose probe must stay idle.
 *
 * @param counts the steps and crossings that it reported, which mean nothing for a coarse sieve
 * @param allocatedBytes all the heap that it allocated
 * @param peakBytes the most heap that it held at a time
 * @param nanos its time, without the forced collections: a first guess at the time of an unwatched run
 */
public record Census(Counts counts, long allocatedBytes, long peakBytes, long nanos) {
    /** With the serial collector, these make the heap's size exact: no gaps left by compaction, no reserved buffers. */
    public static final List<String> JVM_OPTIONS =
            List.of("-XX:MarkSweepDeadRatio=0", "-XX:MarkSweepAlwaysCompactCount=1", "-XX:-UseTLAB");

    private static final String MARKER = "census ";
    private static final long REHEARSAL_N = 1000;

    /** Prints a line for {@link #parse} for the sieve {@code args[0]}, at each of the stops that follow it. */
    public static void main(String[] args) {
        Sieve sieve = Catalog.load().get(args[0]);
        // Loading classes takes heap too, so that is got out of the way first.
        of(sieve, REHEARSAL_N);
        for (int i = 1; i < args.length; i++) {
            Census census = of(sieve, Long.parseLong(args[i]));
            System.out.println(MARKER + census.counts.steps() + " " + census.counts.crossings() + " "
                    + census.allocatedBytes + " " + census.peakBytes + " " + census.nanos);
        }
    }

    private static Census of(Sieve sieve, long n) {
        HeapGauge heap = new HeapGauge();
        Runnable atEachStep = heap::step;
        Probe coarse = new Probe() {
            @Override
            public void round(long value) {
                heap.step();
            }

            @Override
            public void segment(long start, long stop) {
                heap.step();
            }
        };
        heap.start();
        long start = System.nanoTime();
        Optional<Counts> counts = StepCounter.count(sieve, n, atEachStep);
        if (counts.isEmpty()) {
            sieve.count(n, coarse);
        }
        heap.read();
        long nanos = System.nanoTime() - start - heap.nanosCollecting();
        return new Census(counts.orElse(new Counts(0, 0)), heap.allocatedBytes(), heap.peakBytes(), nanos);
    }

    /** Reads a line that {@link #main} printed, or returns nothing for any other, such as a warning of the JVM. */
    public static Optional<Census> parse(String line) {
        return Optional.of(line)
                .filter(text -> text.startsWith(MARKER))
                .map(text -> Stream.of(text.split(" "))
                        .skip(1)
                        .mapToLong(Long::parseLong)
                        .toArray())
                .map(figures -> new Census(new Counts(figures[0], figures[1]), figures[2], figures[3], figures[4]));
    }
}

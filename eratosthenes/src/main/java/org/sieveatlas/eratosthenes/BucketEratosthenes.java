package org.sieveatlas.eratosthenes;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Shape;
import org.sieveatlas.api.WindowSieve;
import org.sieveatlas.eratosthenes.SegmentedEratosthenes.RootPrimes;

/**
 * The segmented sieve in which each sieving prime waits in the bucket of the segment that holds its next multiple.
 * Time n log log n with segments of any length; 12 bytes for each prime up to the root of the stop.
 *
 * <p>A prime <em>joins</em> in the first segment that reaches its square. A segment empties its own bucket: each prime
 * there crosses its multiples, and is filed under the segment of its next one, or is dropped if that is past the stop.
 * So a segment spends nothing on a prime that misses it.
 *
 * <p>With segments of length delta, no prime waits more than root / delta + 1 segments ahead, so the buckets form a
 * ring of root / delta + 2. A segment is at most about half the root, which keeps the buckets in use even for a small
 * stop.
 *
 * @see <a href="{@docRoot}/../sieves/eratosthenes-bucket.html">Its page</a>,
 *     eratosthenes/src/site/sieves/eratosthenes-bucket.adoc, which explains the numbered marks in the source
 * @since 1.1.0
 */
public final class BucketEratosthenes implements WindowSieve {
    /** A prime that misses a segment costs nothing, so a segment can be as small as the fastest cache. */
    private static final int MAX_SEGMENT = 32 << 10;

    private static final Description DESCRIPTION = Description.of("eratosthenes-bucket")
            .title("Bucket sieve")
            .family("eratosthenes")
            .summary("Each prime waits in the bucket of the segment that holds its next multiple")
            .credit("After Tomás Oliveira e Silva, 2001")
            .time("O(n log log n)")
            .space("O(√n) bytes")
            .maxLimit(Long.MAX_VALUE, "it is the largest long")
            .bytes(BucketEratosthenes::bytes)
            .promises(Promise.CROSSES_EVERY_COMPOSITE, Promise.CROSSES_BY_PRIMES)
            .parent("eratosthenes-segmented", "a prime waits for the segment that it hits")
            .rounds("the prime {value}")
            .shows(Shape.BUCKETS, "buckets", "{value} waits in bucket {slot} for its segment.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // As in the segmented sieve, the loop keeps done, the last number dealt with, so that no sum overflows a long, and
    // -low mod p is the distance from low up to a multiple of p.
    // tag::sieve[]
    @Override
    public void forEachPrime(long start, long stop, LongConsumer primes, Probe probe) {
        long done = Math.max(DESCRIPTION.check(start), 2) - 1;
        if (done >= DESCRIPTION.check(stop)) {
            return;
        }
        long root = Bounds.floorSqrt(stop);
        RootPrimes sieving = new RootPrimes(root);
        forEachPrime(root, sieving);
        int delta = (int) Math.min(root / 2 + 1, MAX_SEGMENT);
        boolean[] crossed = new boolean[delta];
        Ring ring = new Ring(sieving, (int) (root / delta) + 2, delta); // <1>
        int joined = 0;
        while (done < stop) {
            // Invariant: each joined prime is in the bucket of its next multiple.
            long low = done + 1;
            int length = (int) Math.min(delta, stop - done);
            long high = done + length;
            probe.segment(low, high);
            while (joined < sieving.size() && sieving.square(joined) <= high) { // <2>
                long p = sieving.get(joined);
                ring.put(joined, Math.max(p * p - low, Math.floorMod(-low, p)), probe);
                joined++;
            }
            Arrays.fill(crossed, false); // flag i stands for low + i
            while (ring.hasPrimeForThisSegment()) { // <3>
                int j = ring.take(probe);
                long p = sieving.get(j);
                probe.round(p);
                long i = ring.offset(j);
                for (; i < length; i += p) {
                    crossed[(int) i] = true;
                    probe.cross(low + i, p);
                }
                if (i <= stop - low) { // <4>
                    ring.put(j, i, probe);
                }
            }
            for (int i = 0; i < length; i++) {
                if (!crossed[i]) {
                    primes.accept(low + i);
                }
            }
            ring.turn();
            done = high;
        }
    }
    // end::sieve[]

    /**
     * A sieving prime takes three {@code int}s: itself, its link and its offset. The run that finds those primes needs
     * less than the ring, which is made after it.
     */
    private static long bytes(long stop) {
        long root = Bounds.floorSqrt(stop);
        long delta = Math.min(root / 2 + 1, MAX_SEGMENT);
        return Integer.BYTES * (3 * Bounds.maxPrimeCount(root) + root / delta + 2) + delta;
    }

    /** The buckets. Each is a linked list of sieving primes, which are named by their places in {@code sieving}. */
    private static final class Ring {
        private static final int NONE = -1;

        private final RootPrimes sieving;
        private final int delta;

        // tag::ring[]
        private final int[] first; // first[b] is the first prime in bucket b, or NONE
        private final int[] next; // next[j] follows prime j in its bucket, or is NONE
        private final int[] offset; // offset[j] is its multiple's index in that segment
        private int current; // the bucket of the segment in hand

        // end::ring[]
        Ring(RootPrimes sieving, int buckets, int delta) {
            this.sieving = sieving;
            this.delta = delta;
            first = new int[buckets];
            Arrays.fill(first, NONE);
            next = new int[sieving.size()];
            offset = new int[sieving.size()];
        }

        int offset(int j) {
            return offset[j];
        }

        boolean hasPrimeForThisSegment() {
            return first[current] != NONE;
        }

        // tag::ring[]
        /** Files prime j, whose next multiple is i past the start of this segment. */
        void put(int j, long i, Probe probe) {
            int bucket = (current + (int) (i / delta)) % first.length;
            offset[j] = (int) (i % delta);
            next[j] = first[bucket];
            first[bucket] = j;
            probe.push("buckets", bucket, sieving.get(j));
        }

        int take(Probe probe) {
            int j = first[current];
            first[current] = next[j];
            probe.pop("buckets", current, sieving.get(j));
            return j;
        }

        void turn() {
            current = (current + 1) % first.length;
        }
        // end::ring[]
    }
}

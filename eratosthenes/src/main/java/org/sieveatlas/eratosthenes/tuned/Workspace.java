package org.sieveatlas.eratosthenes.tuned;

import org.sieveatlas.eratosthenes.tuned.planes.PlaneSieve;
import org.sieveatlas.eratosthenes.tuned.planes.Planes;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;
import org.sieveatlas.eratosthenes.tuned.planes.Wheel;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/** The memory that one task works in, reused from task to task. */
final class Workspace {
    final PlaneSieve planeSieve;
    final Bitmap bitmap = new Bitmap();

    private final Tuning tuning;
    private final Interruption interruption;

    /** Those of the last segment, whose arrays the next may take over. */
    private Planes planes;

    /** Null until a segment needs them. */
    private Buckets buckets;

    Workspace(Tuning tuning, Interruption interruption) {
        this.tuning = tuning;
        this.interruption = interruption;
        planeSieve = new PlaneSieve(tuning.planes(), interruption);
    }

    /** Leaves the first members of the segment's tuplets in the bitmap, given the primes up to its plane depth. */
    void sieve(Segment segment, Tuplet tuplet, int[] primes, KeptPrimes kept) {
        long depth = segment.depth(tuning);
        int planeDepth = segment.planeDepth(tuning);
        Wheel wheel = Wheel.of(Bitmap.MODULUS);
        if (planes != null && planes.primeCount < SmallPrimes.rank(primes, planeDepth)) {
            planes = null; // Lets the collector take the old arrays before longer ones are made.
        }
        planes = new Planes(segment.start(), segment.stop(), wheel, primes, planeDepth, planes);
        bitmap.fill(planes, tuplet.memberLanes(), planeSieve);
        if (planeDepth < depth) {
            PrimeSource large = kept.between(planeDepth + 1, depth, tuning);
            buckets().cross(large, segment.stop(), interruption);
        }
        if (depth < segment.root()) {
            bitmap.testSurvivors(interruption);
        }
        bitmap.keepFirstMembers(tuplet);
    }

    private Buckets buckets() {
        if (buckets == null) {
            buckets = new Buckets(bitmap, tuning);
        }
        return buckets;
    }
}

package org.sieveatlas.eratosthenes.tuned;

/** The memory that one task works in, reused from task to task. */
final class Workspace {
    final PlaneSieve planeSieve;
    final Bitmap bitmap = new Bitmap();

    private final Tuning tuning;

    /** Those of the last segment, whose arrays the next may take over. */
    private Planes planes;

    /** Null until a segment needs them. */
    private Buckets buckets;

    Workspace(Tuning tuning) {
        this.tuning = tuning;
        planeSieve = new PlaneSieve(tuning);
    }

    /** Leaves exactly the segment's primes in the bitmap, given the primes up to its plane depth. */
    void sieve(Segment segment, int[] primes, KeptPrimes kept) {
        long depth = segment.depth(tuning);
        int planeDepth = segment.planeDepth(tuning);
        Wheel wheel = Wheel.of(Bitmap.MODULUS);
        if (planes != null && planes.primeCount < SievingPrimes.rank(primes, planeDepth)) {
            planes = null; // Lets the collector take the old arrays before longer ones are made.
        }
        planes = new Planes(segment, wheel, primes, planeDepth, planes);
        bitmap.fill(planes, planeSieve);
        if (planeDepth < depth) {
            PrimeSource large = kept.between(planeDepth + 1, depth, tuning);
            buckets().cross(large, segment.stop());
        }
        if (depth < segment.root()) {
            bitmap.testSurvivors();
        }
    }

    private Buckets buckets() {
        if (buckets == null) {
            buckets = new Buckets(bitmap, tuning);
        }
        return buckets;
    }
}

package org.sieveatlas.eratosthenes.tuned;

import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;
import org.sieveatlas.eratosthenes.tuned.planes.Wheel;

/**
 * The numbers in [start, stop], sieved in one go, and the rules for choosing them. A segment starts above its own root
 * and above the table of small primes. So no sieving prime lies inside it, and every multiple may be crossed.
 */
record Segment(long start, long stop) {
    /** Returns the widest segment from {@code start} that goes no further than {@code stop} and {@code width} allow. */
    static Segment of(long start, long stop, long width) {
        long last = start + Math.min(stop - start, width - 1);
        return new Segment(start, last / start < start ? last : start * start - 1);
    }

    /** Returns how wide a bitmap near {@code position} should be. */
    static long bitmapWidth(long position, Tuning tuning) {
        long wanted = Math.max(
                Tuning.PLANE_PER_ROOT * Bounds.floorSqrt(position),
                tuning.planes().innerTile());
        return Bitmap.MODULUS * Math.min(wanted, tuning.maxPlane());
    }

    long width() {
        return stop - start + 1;
    }

    long root() {
        return Bounds.floorSqrt(stop);
    }

    /** Returns the part with this index, from 0, when the segment is cut into equal parts. */
    Segment part(long index, long parts) {
        return new Segment(start + width() * index / parts, start + (width() * (index + 1) / parts - 1));
    }

    /** Returns the largest prime worth sieving by: the root, unless the segment is so narrow that testing is cheaper. */
    long depth(Tuning tuning) {
        return root() / tuning.testRatio() > width() ? width() : root();
    }

    /** Returns the largest prime that crosses a bitmap's planes. Those above it go through {@link Buckets}. */
    int planeDepth(Tuning tuning) {
        long often = width() / Bitmap.MODULUS / Tuning.LEAST_HITS;
        return (int) Math.min(depth(tuning), Math.max(often, SmallPrimes.LIMIT));
    }

    /** Returns the modulus of the best wheel for counting plane by plane, or 0 if a bitmap does better. */
    int countingModulus(Tuning tuning) {
        long shortest = Math.max(root() / Tuning.ROOT_PER_PLANE, tuning.shortestPlane());
        int best = 0;
        for (int modulus : Wheel.MODULI) {
            if (root() <= tuning.maxCountingRoot() && width() / modulus >= shortest) {
                best = modulus;
            }
        }
        return best;
    }
}

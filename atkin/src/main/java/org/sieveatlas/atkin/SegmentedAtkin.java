package org.sieveatlas.atkin;

import static org.sieveatlas.atkin.Form.FIRST;
import static org.sieveatlas.atkin.Form.SECOND;
import static org.sieveatlas.atkin.Form.THIRD;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.WindowSieve;

/**
 * Atkin's sieve, one segment at a time: it visits only the lattice points whose values lie in the segment. It holds
 * one segment and the primes up to the root of the stop. Time n while a segment is as long as that root.
 *
 * <p>The forms and the theorem are those of {@link Atkin}. The sieve calls itself for the primes from 7 to the root,
 * whose squares it must clear. One square root finds where each column of points enters the segment; a segment is 16
 * times the root, up to 4 MiB, so that those roots are a small part of its work.
 *
 * @see <a href="{@docRoot}/../sieves/atkin-segmented.html">Its page</a>,
 *     atkin/src/site/sieves/atkin-segmented.adoc, which explains the numbered marks in the source
 * @since 1.1.0
 */
public final class SegmentedAtkin implements WindowSieve {
    /** Every column pays one square root a segment, so a segment may fill a good part of the largest cache. */
    private static final int MAX_SEGMENT = 4 << 20;

    private static final Description DESCRIPTION = Family.describe(Description.of("atkin-segmented"))
            .title("Segmented Atkin")
            .summary("Atkin's sieve in segments, visiting only the lattice points of each")
            .time("O(n + √n · n / Δ), for segments of Δ")
            .space("O(√n) bytes")
            .maxLimit(1_000_000_000_000_000_000L, "its forms must fit a long, and its sieving primes an int")
            .bytes(SegmentedAtkin::bytes)
            .parent("atkin", "sieve one segment at a time")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // The distance from low up to a multiple of q² is -low mod q²: floorMod gives it, where % would be negative.
    // tag::sieve[]
    @Override
    public void forEachPrime(long start, long stop, LongConsumer primes, Probe probe) {
        long first = Math.max(DESCRIPTION.check(start), 2);
        if (first > DESCRIPTION.check(stop)) {
            return;
        }
        long root = Bounds.floorSqrt(stop);
        int[] sieving = primesFrom7(root); // <1>
        boolean[] on = new boolean[(int) Math.min(16 * root, MAX_SEGMENT)];
        for (long low = first; low <= stop; low += on.length) {
            long high = Math.min(low + on.length - 1, stop);
            probe.segment(low, high);
            Arrays.fill(on, false); // flag i stands for low + i
            for (int p : new int[] {2, 3, 5}) {
                if (low <= p && p <= high) {
                    on[(int) (p - low)] = true;
                    probe.candidate(p, true, Family.DIVIDES_60);
                }
            }
            toggleAll(on, low, high, probe);
            probe.phase(Family.SQUARES_PHASE);
            for (long q : sieving) {
                if (q * q > high) {
                    break;
                }
                probe.round(q);
                for (long i = Math.floorMod(-low, q * q); low + i <= high; i += q * q) {
                    on[(int) i] = false;
                    probe.cross(low + i, q);
                }
            }
            for (int i = 0; i <= high - low; i++) {
                if (on[i]) {
                    primes.accept(low + i);
                }
            }
        }
    }
    // end::sieve[]

    /**
     * Toggles the solutions for low to high. A column starts at the first y that gives at least low and an odd value:
     * {@code | 1} rounds up to an odd y for the first form, and adding the remainder by 2 rounds up to an even y for
     * the second. The third form is below 3x², so its columns start at the first x with 3x² above low, and are walked
     * downwards.
     */
    // tag::band[]
    private void toggleAll(boolean[] on, long low, long high, Probe probe) {
        probe.phase(Family.FIRST_PHASE);
        for (long x = 1; 4 * x * x < high; x++) {
            probe.round(x);
            long least = rootAbove(low - 4 * x * x); // <1>
            for (long y = least | 1; 4 * x * x + y * y <= high; y += 2) { // <2>
                toggle(on, low, FIRST, x, y, probe);
            }
        }
        probe.phase(Family.SECOND_PHASE);
        for (long x = 1; 3 * x * x < high; x += 2) {
            probe.round(x);
            long least = rootAbove(low - 3 * x * x);
            for (long y = least + least % 2; 3 * x * x + y * y <= high; y += 2) {
                toggle(on, low, SECOND, x, y, probe);
            }
        }
        probe.phase(Family.THIRD_PHASE);
        for (long x = rootAbove(low / 3 + 1); 2 * x * x < high; x++) { // <3>
            probe.round(x);
            long most = Math.min(Bounds.floorSqrt(3 * x * x - low), x - 1);
            long y = most - (x + most + 1) % 2; // x + y is odd
            for (; y > 0 && 3 * x * x - y * y <= high; y -= 2) {
                toggle(on, low, THIRD, x, y, probe);
            }
        }
    }

    /** Returns the least y from 1 with y * y >= v. */
    private static long rootAbove(long v) {
        return v <= 1 ? 1 : Bounds.floorSqrt(v - 1) + 1;
    }

    private void toggle(boolean[] on, long low, Form f, long x, long y, Probe probe) {
        long m = f.valueAt(x, y);
        if (!f.decides(m)) {
            probe.test(m, f.miss(), x, y);
            return;
        }
        int i = (int) (m - low);
        on[i] = !on[i];
        probe.candidate(m, on[i], f.solution(), x, y);
    }
    // end::band[]

    private int[] primesFrom7(long root) {
        int[] found = new int[(int) Bounds.maxPrimeCount(root)];
        int[] count = {0};
        forEachPrime(7, root, q -> found[count[0]++] = (int) q);
        return Arrays.copyOf(found, count[0]);
    }

    /** The sieving primes are held twice while their array is cut to length. */
    private static long bytes(long stop) {
        long root = Bounds.floorSqrt(stop);
        return 2 * Integer.BYTES * Bounds.maxPrimeCount(root) + Math.min(16 * root, MAX_SEGMENT);
    }
}

package org.sieveatlas.atkin;

import static org.sieveatlas.atkin.Form.FIRST;
import static org.sieveatlas.atkin.Form.SECOND;
import static org.sieveatlas.atkin.Form.THIRD;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/**
 * Toggles a number's flag for each solution of its quadratic form, and then clears the multiples of squares. Time n;
 * one flag a number.
 *
 * <p>Each remainder coprime to 60 belongs to one of three forms: 4x² + y², 3x² + y², or 3x² − y² with y below x. By
 * Atkin and Bernstein's theorem, a squarefree number with such a remainder is prime if and only if it has an odd number
 * of solutions, with x and y positive. The primes 2, 3 and 5 divide 60, so they are set at the start, and their squares
 * need no round. When the last phase reaches q, the smaller squares have been cleared, so the flag of q is on if and
 * only if q is prime.
 *
 * <p>A <em>column</em> is the points with one x. Only every second y in it gives an odd value, and the second form
 * needs an odd x to give the remainder 3 modulo 4. The third form is above 2x² and grows as y falls, so its columns are
 * walked downwards.
 *
 * @see <a href="{@docRoot}/../sieves/atkin.html">Its page</a>,
 *     atkin/src/site/sieves/atkin.adoc, which explains the numbered marks in the source
 * @since 1.1.0
 */
public final class Atkin implements Sieve {
    /**
     * The remainders modulo 60 in a column repeat after this many points: y has then moved by 30, and (y + 30)² is
     * y² + 60y + 900. So a remainder is tested once for all the points that share it.
     */
    private static final int PERIOD = 15;

    private static final Description DESCRIPTION = Family.describe(Description.of("atkin"))
            .title("Atkin's sieve")
            .summary("Counts the solutions of three quadratic forms, then removes the multiples of squares")
            .time("O(n)")
            .space("n bytes")
            .arrayLimit()
            .bytes(n -> n)
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    // tag::sieve[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        int n = DESCRIPTION.checkInt(stop);
        boolean[] on = new boolean[n + 1];
        for (int p : new int[] {2, 3, 5}) { // <1>
            if (p <= n) {
                on[p] = true;
                probe.candidate(p, true, Family.DIVIDES_60);
            }
        }
        probe.phase(Family.FIRST_PHASE);
        for (long x = 1; 4 * x * x < n; x++) {
            probe.round(x);
            column(on, FIRST, x, 1, 2, probe); // y = 1, 3, 5, ...
        }
        probe.phase(Family.SECOND_PHASE);
        for (long x = 1; 3 * x * x < n; x += 2) {
            probe.round(x);
            column(on, SECOND, x, 2, 2, probe); // y = 2, 4, 6, ...
        }
        probe.phase(Family.THIRD_PHASE);
        for (long x = 2; 2 * x * x < n; x++) { // <2>
            probe.round(x);
            column(on, THIRD, x, x - 1, -2, probe); // y = x - 1, x - 3, ...
        }
        probe.phase(Family.SQUARES_PHASE);
        for (long q = 7; q * q <= n; q++) {
            if (on[(int) q]) { // <3>
                probe.round(q);
                for (long m = q * q; m <= n; m += q * q) {
                    on[(int) m] = false;
                    probe.cross(m, q);
                }
            }
        }
        for (int m = 2; m <= n; m++) {
            if (on[m]) {
                primes.accept(m);
            }
        }
    }

    /** Toggles the solutions with this x, and with y = y0, y0 + dy, y0 + 2dy, ... */
    private void column(boolean[] on, Form f, long x, long y0, long dy, Probe probe) {
        int n = on.length - 1;
        for (int k = 0; k < PERIOD; k++) { // <4>
            long y = y0 + k * dy;
            if (y < 1 || f.valueAt(x, y) > n) {
                return;
            }
            if (!f.decides(f.valueAt(x, y))) {
                probe.test(f.valueAt(x, y), f.miss(), x, y);
                continue;
            }
            for (; y >= 1 && f.valueAt(x, y) <= n; y += PERIOD * dy) {
                int m = (int) f.valueAt(x, y);
                on[m] = !on[m];
                probe.candidate(m, on[m], f.solution(), x, y);
            }
        }
    }
    // end::sieve[]
}

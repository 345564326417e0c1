package org.sieveatlas.griesmisra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.PrimePower;
import org.sieveatlas.api.Probe;

/**
 * Kozen's table: the triple of every composite. It factors with one look-up for each distinct prime.
 *
 * <p>It runs the loops of {@link Algorithm2}, and records p, k and q as it removes x = p^k * q. A byte holds k, which
 * is below 31. In a power of a prime, q is one more factor p, so the exponent is k + 1. That holds for a prime too,
 * whose k is 0.
 *
 * @see "gries-misra/src/site/sieves/gries-misra-kozen.adoc, which explains the numbered marks in the source"
 */
final class KozenTable implements FactorTable {
    // tag::record[]
    // A composite x is xp[x]^xk[x] * xq[x]. A prime x has xp[x] = x.
    private final int[] xp;
    private final byte[] xk;
    private final int[] xq;

    KozenTable(int n, Probe probe) {
        xp = new int[n + 1];
        xk = new byte[n + 1]; // <1>
        xq = new int[n + 1];
        for (int x = 2; x <= n; x++) {
            xp[x] = x;
            probe.cell("xp", x, x);
        }
        SurvivorSet s = new SinglyLinkedSet(n, probe);
        for (int p = 2; (long) p * p <= n; p = s.next(p)) {
            probe.round(p);
            for (int q = p; (long) p * q <= n; q = s.next(q)) {
                byte k = 1;
                for (long x = (long) p * q; x <= n; x = p * x, k++) {
                    probe.cross(x, p); // stepper: before s.remove
                    xp[(int) x] = p; // <2>
                    probe.cell("xp", x, p);
                    xk[(int) x] = k;
                    probe.cell("xk", x, k);
                    xq[(int) x] = q;
                    probe.cell("xq", x, q);
                    s.remove((int) x);
                }
            }
        }
    }
    // end::record[]

    @Override
    public int limit() {
        return xp.length - 1;
    }

    @Override
    public int leastPrimeFactor(int x) {
        return xp[Bounds.checkInTable(x, 2, limit())];
    }

    // tag::factor[]
    @Override
    public List<PrimePower> primePowers(int x) {
        List<PrimePower> powers = new ArrayList<>();
        for (int y = Bounds.checkInTable(x, 1, limit()); y > 1; y = rest(y)) {
            powers.add(new PrimePower(xp[y], exponent(y)));
        }
        return powers;
    }

    /** Returns how many times lp(x) divides x. */
    private int exponent(int x) {
        return isPrimePower(x) ? xk[x] + 1 : xk[x]; // <1>
    }

    /** Returns x without any factor lp(x). */
    private int rest(int x) {
        return isPrimePower(x) ? 1 : xq[x];
    }

    private boolean isPrimePower(int x) {
        return xp[x] == x || xp[x] == xq[x]; // <2>
    }
    // end::factor[]

    @Override
    public int[] primeFactors(int x) {
        int[] factors = new int[Integer.SIZE]; // an int has fewer prime factors than bits
        int size = 0;
        for (int y = Bounds.checkInTable(x, 1, limit()); y > 1; y = rest(y)) {
            for (int copies = exponent(y); copies > 0; copies--) {
                factors[size++] = xp[y];
            }
        }
        return Arrays.copyOf(factors, size);
    }
}

package org.sieveatlas.eratosthenes.library.sums;

import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * The sum to n of f, the Moebius function or the totient, as a sum of terms that a sieve can supply in order. All
 * arithmetic is modulo 2^64. It never changes, so threads share it.
 *
 * <p>Let A(v) be the sum of mu(m) over the odd m up to v. For y from 1, the values A(y / k) at the odd k sum to 1.
 * Apply this to y = n / j, for each <em>row</em> j up to a bound J from 2, and invert:
 *
 * <pre>
 * F(n) = F(J) - (sum over j &lt;= J of f(j) * (sum over odd k &gt; J / j of A(n / jk)))
 *             + (sum over k &gt; J of w(k) * A(n / k))
 * </pre>
 *
 * The last sum, the <em>tail</em>, is only for the totient: w(k) is k if k is odd, and k / 2 if not. No argument of A
 * is above n / J. The terms with jk up to a second bound are few and far apart, so they are <em>grouped</em> by jk. Those
 * with k above the root of n / j repeat their arguments, so they are taken by m, as in Dirichlet's hyperbola method.
 */
final class MertensTerms {
    /** What one segment supplies. */
    static final class Part {
        /** Its terms if A is 0 just before it, and how much more for each 1 that A is there. */
        long sum;

        long weight;

        /** How much A grows across it. */
        long moebius;
    }

    /** The memory of one thread. */
    static final class Workspace {
        final MoebiusSegment segment;

        /** Entry i is the sum of the segment's first i values. */
        private final int[] sums;

        /** The numbers m of the segment at which mu is not 0, each times mu(m). */
        private final int[] signed;

        Workspace(int[] primes, int capacity) {
            segment = new MoebiusSegment(primes, capacity);
            sums = new int[capacity + 1];
            signed = new int[capacity];
        }
    }

    private final long n;
    private final long[] f;
    private final boolean hasTail;
    private final int rows;
    private final int grouped;

    /** Entry d is the coefficient of A(n / d), for d above the rows and up to the second bound. */
    private final int[] coefficients;

    /** Takes f at 0 to J, and the second bound, which is from J to the root of n. */
    MertensTerms(long n, long[] f, boolean hasTail, int grouped) {
        this.n = n;
        this.f = f;
        this.hasTail = hasTail;
        this.grouped = grouped;
        rows = f.length - 1;
        coefficients = new int[grouped + 1];
        for (int d = 1; hasTail && d <= grouped; d++) {
            coefficients[d] = (int) w(d);
        }
        for (int j = 1; j <= rows; j++) {
            addRowToGroups(j);
        }
    }

    private void addRowToGroups(int j) {
        for (int d = j; f[j] != 0 && d <= grouped; d += 2 * j) {
            coefficients[d] -= (int) f[j];
        }
    }

    /** Returns the terms that fall among so many odd numbers from {@code low}, which the workspace has just sieved. */
    Part in(Workspace workspace, long low, int length) {
        Part part = new Part();
        long high = low + 2L * length - 1;
        addGroups(part, workspace.segment, low, high);
        if (low <= n / (grouped + 1)) {
            int count = tabulate(workspace, low, length);
            for (int j = 1; j <= rows; j++) {
                if (f[j] != 0) {
                    Interruption.check();
                    addRow(part, workspace, j, low, high, count);
                }
            }
            if (hasTail) {
                addTail(part, workspace, low, high, count);
            }
        }
        return part;
    }

    private void addGroups(Part part, MoebiusSegment segment, long low, long high) {
        int reached = 0;
        long a = 0;
        for (long d = Math.min(grouped, n / low), least = Math.max(rows, n / (high + 1)); d > least; d--) {
            int place = place(n / d, low);
            a += segment.sum(reached, place);
            reached = place;
            part.sum += coefficients[(int) d] * a;
            part.weight += coefficients[(int) d];
        }
        part.moebius = a + segment.sum(reached, place(high, low));
    }

    /** Fills the workspace's arrays, and returns how many numbers it has listed. None above the root of n is needed. */
    private int tabulate(Workspace workspace, long low, int length) {
        int count = 0;
        int a = 0;
        for (int i = 0; i < length; i++) {
            int mu = workspace.segment.mu(i);
            a += mu;
            workspace.sums[i + 1] = a;
            workspace.signed[count] = mu * (int) (low + 2L * i);
            count += mu & 1;
        }
        return low <= n / low ? count : 0;
    }

    private void addRow(Part part, Workspace workspace, int j, long low, long high, int count) {
        long y = n / j;
        long root = Bounds.floorSqrt(y);
        int first = (int) (Math.min(root, Math.max(grouped / j, y / (high + 1))) + 1) | 1;
        int last = (int) Math.min(root, y / low);
        part.sum -= f[j] * sumByK(workspace.sums, (double) y, first, last, low);
        part.weight -= f[j] * Math.max(0, odds(last) - odds(first - 1));

        long greatest = Math.min(high, y / (root + 1));
        if (greatest >= low) {
            long a = workspace.sums[place(greatest, low)];
            int end = countUpTo(workspace.signed, count, greatest);
            part.sum -= f[j] * (sumByM(workspace.signed, end, (double) y) - a * odds(root));
        }
    }

    private static long sumByK(int[] sums, double y, int first, int last, long low) {
        long sum = 0;
        double k = first;
        for (int left = (last - first) >> 1; left >= 0; left--, k += 2) {
            sum += sums[place((long) (y / k), low)];
        }
        return sum;
    }

    /** Returns the sum of mu(m) times the number of odd k up to y / m, which is (y + m) / 2m rounded down. */
    private static long sumByM(int[] signed, int end, double y) {
        long sum = 0;
        for (int i = 0; i < end; i++) {
            double m = signed[i];
            sum += (long) ((y + Math.abs(m)) / (m + m));
        }
        return sum;
    }

    private void addTail(Part part, Workspace workspace, long low, long high, int count) {
        long root = Bounds.floorSqrt(n);
        for (long k = Math.min(root, n / low), least = Math.max(grouped, n / (high + 1)); k > least; k--) {
            part.sum += w(k) * workspace.sums[place(n / k, low)];
            part.weight += w(k);
        }
        for (int i = 0, end = countUpTo(workspace.signed, count, n / (root + 1)); i < end; i++) {
            int m = workspace.signed[i];
            part.sum += Integer.signum(m) * (sumOfW(n / Math.abs(m)) - sumOfW(root));
        }
    }

    private static long w(long k) {
        return k % 2 == 0 ? k / 2 : k;
    }

    /** The odd numbers up to v sum to the square of their number, and the halves of the even ones to a triangle. */
    private static long sumOfW(long v) {
        long evens = v / 2;
        return odds(v) * odds(v) + (evens + 1) / 2 * (evens | 1);
    }

    private static long odds(long v) {
        return (v + 1) / 2;
    }

    /** Returns how many odd numbers lie from {@code low} to v. */
    private static int place(long v, long low) {
        return (int) (v - low + 2) >> 1;
    }

    /** Returns how many of the listed numbers are at most the bound. */
    private static int countUpTo(int[] signed, int count, long bound) {
        int from = 0;
        for (int to = count; from < to; ) {
            int middle = (from + to) >>> 1;
            if (Math.abs(signed[middle]) <= bound) {
                from = middle + 1;
            } else {
                to = middle;
            }
        }
        return from;
    }
}

package programs;

import java.math.BigInteger;
import java.util.Arrays;

/** Counts the squarefree numbers up to n, in time and memory about n^(2/5). */
public final class Squarefrees {
    private static final long LIMIT = 1_000_000_000_000_000_000L;

    private Squarefrees() {}

    public static void main(String[] args) {
        System.out.println(count(Launcher.number(String.join(" ", args), LIMIT)));
    }

    /** Adds mu(d) for each pair (i, d) with i * d * d at most n. */
    static long count(long n) {
        int t = Math.max(1, (int) Math.pow((double) n, 0.2));
        int y = (int) root(n / t);
        long count = 0;

        // The pairs with d up to y, taken by d. On the way, small[d] becomes M(d).
        int[] small = moebius(y);
        for (int d = 1; d <= y; d++) {
            count += small[d] * (n / d / d);
            small[d] += small[d - 1];
        }

        // The other pairs, taken by i. Here large[i] is M of the root of n / i.
        long[] large = new long[t];
        for (int i = t - 1; i >= 1; i--) {
            long v = root(n / i);
            large[i] = 1;
            long k = 2;
            while (k <= v) {
                long q = v / k;
                long last = v / q;
                long known = q <= y ? small[(int) q] : large[(int) (i * k * k)];
                large[i] -= (last - k + 1) * known;
                k = last + 1;
            }
            count += large[i] - small[y];
        }
        return count;
    }

    /** Math.sqrt can round up to the next whole number when x is this large. */
    private static long root(long x) {
        return BigInteger.valueOf(x).sqrt().longValueExact();
    }

    private static int[] moebius(int y) {
        int[] mu = new int[y + 1];
        Arrays.fill(mu, 1, y + 1, 1);
        boolean[] crossed = new boolean[y + 1];
        for (int p = 2; p <= y; p++) {
            if (!crossed[p]) {
                for (int k = 1; k <= y / p; k++) {
                    crossed[k * p] = true;
                    mu[k * p] = k % p == 0 ? 0 : -mu[k * p];
                }
            }
        }
        return mu;
    }
}

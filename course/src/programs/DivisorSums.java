package programs;

import java.util.stream.IntStream;

/**
 * Sums over divisors and over multiples, and how to undo them. An array holds a function from 1 to n, and its entry 0
 * is not used. A pass cannot overflow if n times the largest entry, without its sign, fits a long.
 *
 * @see "course/pages/divisor-sums.adoc, which explains the numbered marks in the source"
 */
public final class DivisorSums {
    private static final int LIMIT = 10_000_000;

    private DivisorSums() {}

    public static void main(String[] args) {
        int n = (int) Launcher.number(String.join(" ", args), LIMIT);
        System.out.println("visible trees in a square orchard: " + visibleTrees(n, n));
        System.out.println("squarefree numbers: " + squarefrees(n));
    }

    // tag::by-multiples[]
    static long[] sumsOverDivisors(long[] f) {
        int n = f.length - 1;
        long[] g = new long[n + 1];
        for (int d = 1; d <= n; d++) {
            for (int x = d; x <= n; x += d) {
                g[x] += f[d];
            }
        }
        return g;
    }
    // end::by-multiples[]

    // tag::divisors[]
    static void addDivisors(long[] a) {
        int n = a.length - 1;
        for (int p : primesUpTo(n)) {
            for (int k = 1; k <= n / p; k++) { // <1>
                a[k * p] += a[k];
            }
        }
    }

    static void undoDivisors(long[] a) {
        int n = a.length - 1;
        for (int p : primesUpTo(n)) {
            for (int k = n / p; k >= 1; k--) { // <2>
                a[k * p] -= a[k];
            }
        }
    }
    // end::divisors[]

    // tag::multiples[]
    static void addMultiples(long[] a) {
        int n = a.length - 1;
        for (int p : primesUpTo(n)) {
            for (int k = n / p; k >= 1; k--) {
                a[k] += a[k * p];
            }
        }
    }

    static void undoMultiples(long[] a) {
        int n = a.length - 1;
        for (int p : primesUpTo(n)) {
            for (int k = 1; k <= n / p; k++) {
                a[k] -= a[k * p];
            }
        }
    }
    // end::multiples[]

    /** For w and h up to 10^7. */
    // tag::orchard[]
    static long visibleTrees(int w, int h) {
        int n = Math.min(w, h);
        long[] mu = moebius(n);
        long visible = 0;
        for (int k = 1; k <= n; k++) {
            visible += mu[k] * (w / k) * (h / k);
        }
        return visible;
    }
    // end::orchard[]

    // tag::gcd[]
    static final long MOD = 998_244_353;

    /** Takes two arrays of one length, with entries from 0 to MOD - 1. Changes both. */
    static long[] gcdConvolution(long[] a, long[] b) {
        addMultiples(a);
        addMultiples(b);
        long[] c = new long[a.length];
        for (int d = 1; d < c.length; d++) {
            c[d] = (a[d] % MOD) * (b[d] % MOD) % MOD;
        }
        undoMultiples(c);
        for (int d = 1; d < c.length; d++) {
            c[d] = Math.floorMod(c[d], MOD); // c[d] may be negative
        }
        return c;
    }
    // end::gcd[]

    /** Takes two arrays of one length, with entries from 0 to MOD - 1. Changes both. */
    static long[] lcmConvolution(long[] a, long[] b) {
        addDivisors(a);
        addDivisors(b);
        long[] c = new long[a.length];
        for (int x = 1; x < c.length; x++) {
            c[x] = (a[x] % MOD) * (b[x] % MOD) % MOD;
        }
        undoDivisors(c);
        for (int x = 1; x < c.length; x++) {
            c[x] = Math.floorMod(c[x], MOD);
        }
        return c;
    }

    /** Counts the squarefree numbers up to n, for n up to 10^14. */
    static long squarefrees(long n) {
        long[] mu = moebius((int) Math.sqrt((double) n));
        long count = 0;
        for (int d = 1; d < mu.length; d++) {
            count += mu[d] * (n / d / d);
        }
        return count;
    }

    /** The Moebius function is the one whose sums over divisors are 1, 0, 0, ... */
    static long[] moebius(int n) {
        long[] mu = new long[n + 1];
        if (n >= 1) {
            mu[1] = 1;
        }
        undoDivisors(mu);
        return mu;
    }

    static int[] primesUpTo(int n) {
        boolean[] crossed = new boolean[n + 1];
        for (int p = 2; p <= n / p; p++) {
            if (!crossed[p]) {
                for (int x = p * p; x <= n; x += p) {
                    crossed[x] = true;
                }
            }
        }
        return IntStream.rangeClosed(2, n).filter(x -> !crossed[x]).toArray();
    }
}

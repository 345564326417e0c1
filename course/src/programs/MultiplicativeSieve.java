package programs;

/**
 * Makes the table of any multiplicative function inside the linear sieve, in time O(n). The main method uses it to find
 * the number up to n with the most divisors.
 *
 * @see "course/pages/factor-tables.adoc, which explains the numbered marks in the source"
 */
public final class MultiplicativeSieve {
    private MultiplicativeSieve() {}

    // tag::arrays[]
    /** Gives the value at power = p^k, for a prime p. */
    interface Rule {
        long at(long p, int k, long power);
    }

    /** Returns the function's values from 1 to n, where n is at least 1. */
    static long[] table(int n, Rule rule) {
        long[] g = new long[n + 1];
        int[] lp = new int[n + 1];
        byte[] k = new byte[n + 1]; // how often lp[x] divides x
        int[] rest = new int[n + 1]; // x without those factors
        int[] pr = new int[n / 2 + 1];
        int found = 0;
        g[1] = 1;
        // end::arrays[]
        // tag::loop[]
        for (int f = 2; f <= n; f++) {
            if (lp[f] == 0) { // <1>
                lp[f] = f;
                pr[found++] = f;
                k[f] = 1;
                rest[f] = 1;
                g[f] = rule.at(f, 1, f);
            }
            for (int j = 0; (long) pr[j] * f <= n; j++) {
                int p = pr[j];
                int x = p * f;
                lp[x] = p;
                if (p < lp[f]) { // <2>
                    k[x] = 1;
                    rest[x] = f;
                    g[x] = g[p] * g[f];
                } else {
                    k[x] = (byte) (k[f] + 1);
                    rest[x] = rest[f];
                    if (rest[x] == 1) { // <3>
                        g[x] = rule.at(p, k[x], x);
                    } else { // <4>
                        g[x] = g[x / rest[x]] * g[rest[x]];
                    }
                    break;
                }
            }
        }
        return g;
    }
    // end::loop[]

    private static void printMostDivisors(int n) {
        // tag::divisors[]
        long[] divisors = table(n, (p, k, power) -> k + 1);
        // end::divisors[]
        int best = 1;
        for (int x = 2; x <= n; x++) {
            if (divisors[x] > divisors[best]) {
                best = x;
            }
        }
        System.out.println("number: " + best);
        System.out.println("divisors: " + divisors[best]);
    }

    public static void main(String[] args) {
        int n = (int) Launcher.number(String.join(" ", args), 1_000_000_000);
        if (n == 0) {
            System.err.println("There is no number from 1 to 0. Choose a larger n.");
            System.exit(2);
        }
        try {
            printMostDivisors(n);
        } catch (OutOfMemoryError tooLarge) {
            System.err.println("There is too little memory for n = " + n + ". Choose a smaller n.");
            System.exit(2);
        }
    }
}

package programs;

/**
 * Sums the totients up to n, modulo 998244353, in time and memory n^(2/3).
 *
 * @see "course/pages/sums.adoc, which explains the numbered marks in the source"
 */
public final class TotientSum {
    static final int MOD = 998_244_353;
    private static final long LIMIT = 100_000_000_000L;

    private TotientSum() {}

    public static void main(String[] args) {
        System.out.println(totientSum(Launcher.number(String.join(" ", args), LIMIT)));
    }

    // tag::sum[]
    static long totientSum(long n) {
        int y = (int) Math.pow((double) n, 2.0 / 3);
        int[] small = sievedSums(y); // <1>
        long[] large = new long[(int) (n / (y + 1)) + 1]; // <2>
        for (int m = large.length - 1; m >= 1; m--) {
            long v = n / m;
            long r = v % MOD;
            long sum = r * (r + 1) / 2 % MOD; // <3>
            long k = 2;
            while (k <= v) {
                long q = v / k;
                long last = v / q;
                long known = q <= y ? small[(int) q] : large[(int) (m * k)]; // <4>
                sum = Math.floorMod(sum - (last - k + 1) % MOD * known, MOD);
                k = last + 1;
            }
            large[m] = sum;
        }
        return n <= y ? small[(int) n] : large[1];
    }
    // end::sum[]

    /** Returns the sum of the totients up to each number from 0 to y, modulo MOD. */
    static int[] sievedSums(int y) {
        int[] sums = totients(y);
        for (int x = 1; x <= y; x++) {
            sums[x] = (sums[x - 1] + sums[x]) % MOD;
        }
        return sums;
    }

    /** The linear sieve. */
    private static int[] totients(int y) {
        int[] phi = new int[y + 1];
        if (y >= 1) {
            phi[1] = 1;
        }
        int[] primes = new int[(int) (1.3 * y / Math.log(y + 2)) + 1]; // room for them all
        int found = 0;
        for (int f = 2; f <= y; f++) {
            if (phi[f] == 0) {
                phi[f] = f - 1;
                primes[found++] = f;
            }
            for (int j = 0; (long) primes[j] * f <= y; j++) {
                int p = primes[j];
                if (f % p == 0) {
                    phi[p * f] = p * phi[f];
                    break;
                }
                phi[p * f] = (p - 1) * phi[f];
            }
        }
        return phi;
    }
}

package programs;

// tag::contest[]
import java.util.Arrays;

/** The linear sieve as it is written in contests. */
final class ContestSieve {
    final int[] lp; // the least prime factor
    final int[] primes;

    ContestSieve(int n) {
        lp = new int[n + 1];
        int[] pr = new int[n / 2 + 1]; // room for 2 and the odd numbers
        int found = 0;
        for (int f = 2; f <= n; f++) {
            if (lp[f] == 0) {
                lp[f] = f;
                pr[found++] = f;
            }
            for (int j = 0; (long) pr[j] * f <= n; j++) {
                lp[pr[j] * f] = pr[j];
                if (pr[j] == lp[f]) {
                    break;
                }
            }
        }
        primes = Arrays.copyOf(pr, found);
    }

    /** Returns the prime factors of x in order, with repeats. */
    int[] factor(int x) {
        int[] factors = new int[30]; // no int has more
        int count = 0;
        for (; x > 1; x /= lp[x]) {
            factors[count++] = lp[x];
        }
        return Arrays.copyOf(factors, count);
    }
}
// end::contest[]

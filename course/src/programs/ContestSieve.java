package programs;

// tag::contest[]
import java.util.ArrayList;
import java.util.List;

/** The linear sieve as it is written in contests. */
final class ContestSieve {
    final int[] lp; // least prime factor
    final List<Integer> primes = new ArrayList<>();

    ContestSieve(int n) {
        lp = new int[n + 1];
        for (int f = 2; f <= n; f++) {
            if (lp[f] == 0) {
                lp[f] = f;
                primes.add(f);
            }
            for (int p : primes) {
                if (p > lp[f] || (long) p * f > n) {
                    break;
                }
                lp[p * f] = p;
            }
        }
    }

    List<Integer> factor(int x) {
        List<Integer> factors = new ArrayList<>();
        for (; x > 1; x /= lp[x]) {
            factors.add(lp[x]);
        }
        return factors;
    }
}
// end::contest[]

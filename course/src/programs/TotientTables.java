package programs;

/**
 * The two plain loops that give the totient of every number from 1 to n, for n from 1 to 10^9. Lessons show them, and
 * {@code ./bench totients} times them.
 */
public final class TotientTables {
    private TotientTables() {}

    /** Returns the totients by the linear sieve, which writes each once. */
    // tag::linear[]
    public static int[] linear(int n) {
        int[] phi = new int[n + 1]; // the totient, or 0 if not yet known
        int[] primes = new int[(int) (1.3 * n / Math.log(n + 1))]; // room for them all
        int found = 0;
        phi[1] = 1;
        for (int f = 2; f <= n; f++) {
            if (phi[f] == 0) {
                phi[f] = f - 1;
                primes[found++] = f;
            }
            for (int j = 0; (long) primes[j] * f <= n; j++) {
                int p = primes[j];
                if (f % p == 0) {
                    phi[p * f] = phi[f] * p;
                    break;
                }
                phi[p * f] = phi[f] * (p - 1);
            }
        }
        return phi;
    }
    // end::linear[]

    /** Returns the totients by Eratosthenes: each prime p multiplies the entries of its multiples by 1 - 1/p. */
    // tag::eratosthenes[]
    public static int[] eratosthenes(int n) {
        int[] phi = new int[n + 1];
        for (int x = 1; x <= n; x++) {
            phi[x] = x;
        }
        for (int p = 2; p <= n; p++) {
            if (phi[p] == p) { // no smaller prime divides p
                for (int x = p; x <= n; x += p) {
                    phi[x] -= phi[x] / p;
                }
            }
        }
        return phi;
    }
    // end::eratosthenes[]
}

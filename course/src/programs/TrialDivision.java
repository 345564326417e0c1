package programs;

/**
 * Prints the primes up to n, by testing one number at a time.
 *
 * @see "course/pages/foundations.adoc, which explains the numbered marks in the source"
 */
public final class TrialDivision {
    private TrialDivision() {}

    // tag::test[]
    /** Returns the least prime factor of x, which must be at least 2. */
    static int leastPrimeFactor(int x) {
        for (int d = 2; (long) d * d <= x; d++) { // <1>
            // Invariant: no number from 2 to d - 1 divides x.
            if (x % d == 0) {
                return d; // <2>
            }
        }
        return x; // <3>
    }
    // end::test[]

    public static void main(String[] args) {
        Launcher.run(args, Integer.MAX_VALUE, false, (start, stop, primes) -> {
            for (long x = 2; x <= stop; x++) {
                if (leastPrimeFactor((int) x) == x) {
                    primes.accept(x);
                }
            }
        });
    }
}

package org.sieveatlas.eratosthenes.library.counting;

/** The leaves mu(n) phi(x / n, 3) with n up to y, where the recursion has only 2, 3 and 5 left and needs no sieve. */
final class OrdinaryLeaves {
    private OrdinaryLeaves() {}

    static long sum(Plan plan, PrimeTable table, Cofactors cofactors) {
        long x = plan.x();
        long sum = Wheel30.phi(x);
        for (int k = Wheel30.PRIMES, end = table.pi(plan.y()); k < end; k++) {
            sum -= Wheel30.phi(x / table.primes[k]);
        }
        for (int i = 0; i < cofactors.values.length; i++) {
            sum += cofactors.mu(i, 5) * Wheel30.phi(x / cofactors.values[i]);
        }
        return sum;
    }
}

package org.sieveatlas.eratosthenes.library.sums;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;

/** Each formula against running sums of the functions' definitions, under plans that put borders everywhere. */
class FormulasTest {
    private static final int N = 600_000;

    private static final long[] MOEBIUS = new long[N + 1];
    private static final long[] TOTIENT = new long[N + 1];
    private static final long[] DIVISOR_COUNT = new long[N + 1];
    private static final long[] DIVISOR_SUM = new long[N + 1];
    private static final long[] PRIMES = new long[N + 1];

    private final SplittableRandom random = new SplittableRandom(Long.getLong("atlas.seed", 1978));

    /** Over the divisors of x, the Moebius function sums to 0 for x above 1, and the totient to x. */
    @BeforeAll
    static void tabulate() {
        MOEBIUS[1] = 1;
        for (int d = 1; d <= N; d++) {
            TOTIENT[d] += d;
            DIVISOR_COUNT[d] += 1;
            DIVISOR_SUM[d] += d;
            PRIMES[d] = DIVISOR_COUNT[d] == 2 ? d : 0;
            for (int x = 2 * d; x <= N; x += d) {
                MOEBIUS[x] -= MOEBIUS[d];
                TOTIENT[x] -= TOTIENT[d];
                DIVISOR_COUNT[x] += 1;
                DIVISOR_SUM[x] += d;
            }
        }
        for (long[] values : new long[][] {MOEBIUS, TOTIENT, DIVISOR_COUNT, DIVISOR_SUM, PRIMES}) {
            for (int x = 1; x <= N; x++) {
                values[x] += values[x - 1];
            }
        }
    }

    private static void assertSum(long[] sums, int n, BigInteger actual, Object plan) {
        assertEquals(BigInteger.valueOf(sums[n]), actual, () -> plan + " at " + n);
    }

    @Test
    void eachIsRightAtEverySmallN() {
        for (int n = 1; n <= 1000; n++) {
            assertSum(MOEBIUS, n, MertensSum.MOEBIUS.upTo(n, 1, fraction -> {}), "Moebius");
            assertSum(TOTIENT, n, MertensSum.TOTIENT.upTo(n, 1, fraction -> {}), "totient");
            assertSum(DIVISOR_COUNT, n, Hyperbola.DIVISOR_COUNT.upTo(n, 1, fraction -> {}), "divisor count");
            assertSum(DIVISOR_SUM, n, Hyperbola.DIVISOR_SUM.upTo(n, 1, fraction -> {}), "divisor sum");
            assertSum(PRIMES, n, PrimeSum.FORMULA.upTo(n, 1, fraction -> {}), "primes");
        }
    }

    @Test
    void noPlanChangesMertensSum() {
        for (int trial = 0; trial < 200; trial++) {
            int n = randomN();
            int root = (int) Bounds.floorSqrt(n);
            int rows = random.nextInt(2, root + 1);
            MertensSum.Plan plan =
                    new MertensSum.Plan(n, rows, random.nextInt(rows, root + 1), 1 << random.nextInt(2, 12));
            assertSum(MOEBIUS, n, MertensSum.MOEBIUS.sum(plan, 1 + trial % 2, fraction -> {}), plan);
            assertSum(TOTIENT, n, MertensSum.TOTIENT.sum(plan, 1, fraction -> {}), plan);
        }
    }

    @Test
    void noPlanChangesThePrimesSum() {
        for (int trial = 0; trial < 300; trial++) {
            int x = randomN();
            int y = random.nextInt(Math.max(5, (int) Math.cbrt(x) + 1), (int) Bounds.floorSqrt(x) + 1);
            PrimeSum.Plan plan = new PrimeSum.Plan(x, y, random.nextInt(1, 6));
            assertSum(PRIMES, x, new PrimeSum(plan).sum(1 + trial % 2, fraction -> {}), plan);
        }
    }

    /** Half are at or just below a square, where roots change. */
    private int randomN() {
        int root = random.nextInt(6, (int) Bounds.floorSqrt(N));
        return root * root + (random.nextBoolean() ? -random.nextInt(2) : random.nextInt(2 * root));
    }

    @Test
    void theWeightsTellAMissingPrimeAtEveryOddNumber() {
        MoebiusSegment segment = new MoebiusSegment(SmallPrimes.TABLE, N / 4);
        for (int first = 0, length = 1; 2 * (first + length) <= N; first += length, length = first) {
            segment.sieve(first, length);
            long sum = 0;
            for (int i = 0; i < length; i++) {
                int x = 2 * (first + i) + 1;
                assertEquals(MOEBIUS[x] - MOEBIUS[x - 1], segment.mu(i), () -> "at " + x);
                sum += segment.mu(i);
            }
            assertEquals(sum, segment.sum(0, length));
        }
    }

    @Test
    void aWideSumCarriesAndBorrows() {
        WideSum sum = new WideSum();
        BigInteger expected = BigInteger.ZERO;
        for (int trial = 0; trial < 1000; trial++) {
            long a = random.nextLong();
            long b = random.nextLong() >> random.nextInt(10, 64);
            sum.addProduct(a, b);
            sum.add(a);
            expected = expected.add(BigInteger.valueOf(a).multiply(BigInteger.valueOf(b + 1)));
            assertEquals(expected, sum.value());
        }
    }
}

package programs;

import static com.google.common.math.IntMath.gcd;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static programs.ByDefinition.firstWrong;
import static programs.ByDefinition.sum;
import static programs.ByDefinition.table;
import static programs.DivisorSums.MOD;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.sieveatlas.testkit.Oracle;

class DivisorSumsTest {
    private final SplittableRandom random = new SplittableRandom(1832);

    @Test
    void makesAndUndoesSumsOverDivisors() {
        for (int n = 0; n <= 130; n++) {
            long[] f = table(n, x -> random.nextLong(-MOD, MOD));
            long[] g = table(n, x -> sum(x, d -> x % d == 0 ? f[d] : 0));
            assertArrayEquals(g, DivisorSums.sumsOverDivisors(f));
            long[] a = f.clone();
            DivisorSums.addDivisors(a);
            assertArrayEquals(g, a);
            DivisorSums.undoDivisors(a);
            assertArrayEquals(f, a);
        }
    }

    @Test
    void makesAndUndoesSumsOverMultiples() {
        for (int n = 0; n <= 130; n++) {
            long[] f = table(n, x -> random.nextLong(-MOD, MOD));
            long[] a = f.clone();
            DivisorSums.addMultiples(a);
            assertArrayEquals(table(n, d -> sum(f.length - 1, x -> x % d == 0 ? f[x] : 0)), a);
            DivisorSums.undoMultiples(a);
            assertArrayEquals(f, a);
        }
    }

    @Test
    void undoingGivesTheMoebiusFunctionAndTheTotient() {
        assertArrayEquals(table(300, ByDefinition::moebius), DivisorSums.moebius(300));
        long[] a = table(300, x -> x);
        DivisorSums.undoDivisors(a);
        assertArrayEquals(table(300, ByDefinition::totient), a);
    }

    @Test
    void countsTheVisibleTrees() {
        assertEquals(23, DivisorSums.visibleTrees(6, 6));
        assertEquals(16, DivisorSums.visibleTrees(6, 4));
        for (int w = 0; w <= 40; w++) {
            long visible = 0;
            for (int h = 1; h <= 40; h++) {
                int y = h;
                visible += sum(w, x -> gcd(x, y) == 1 ? 1 : 0);
                assertEquals(visible, DivisorSums.visibleTrees(w, h), w + " by " + h);
            }
        }
    }

    @Test
    void countsThePairsByTheirGcdAndByTheirLcm() {
        for (int n = 1; n <= 70; n++) {
            long[] a = table(n, x -> random.nextLong(MOD));
            long[] b = table(n, x -> random.nextLong(MOD));
            long[] byGcd = new long[n + 1];
            long[] byLcm = new long[n + 1];
            for (int i = 1; i <= n; i++) {
                for (int j = 1; j <= n; j++) {
                    int gcd = gcd(i, j);
                    int lcm = i * j / gcd;
                    byGcd[gcd] = (byGcd[gcd] + a[i] * b[j]) % MOD;
                    if (lcm <= n) {
                        byLcm[lcm] = (byLcm[lcm] + a[i] * b[j]) % MOD;
                    }
                }
            }
            assertArrayEquals(byGcd, DivisorSums.gcdConvolution(a.clone(), b.clone()));
            assertArrayEquals(byLcm, DivisorSums.lcmConvolution(a, b));
        }
    }

    @Test
    void countsTheSquarefreeNumbers() {
        assertEquals(19, DivisorSums.squarefrees(30));
        for (int n = 0; n <= 300; n++) {
            assertEquals(sum(n, x -> Math.abs(ByDefinition.moebius(x))), DivisorSums.squarefrees(n));
        }
    }

    @Test
    @Tag("ci")
    void nothingOverflowsAtTheStatedLimits() {
        // Twice the sum of the totients, less 1.
        assertEquals(2 * 30_396_356_427_242L - 1, DivisorSums.visibleTrees(10_000_000, 10_000_000));
        assertEquals(60_792_710_185_947L, DivisorSums.squarefrees(100_000_000_000_000L));

        // Each entry is -1 modulo MOD, so each pair counts 1, as a tree does.
        int n = 1_000_000;
        long[] c = DivisorSums.gcdConvolution(table(n, x -> MOD - 1), table(n, x -> MOD - 1));
        assertEquals(DivisorSums.visibleTrees(n, n) % MOD, c[1]);
    }

    @Test
    void theMistakesOfThePageFirstShowWhereItSays() {
        assertEquals(4, firstWrong(n -> countsDivisors(n, n, true)));
        assertEquals(2, firstWrong(n -> countsDivisors(n, (int) Math.sqrt(n), false)));

        // A smaller orchard has only smaller products.
        assertEquals(DivisorSums.visibleTrees(46_340, 46_340), visibleWithIntProducts(46_340));
        assertNotEquals(DivisorSums.visibleTrees(46_341, 46_341), visibleWithIntProducts(46_341));
    }

    private static long visibleWithIntProducts(int w) {
        long[] mu = DivisorSums.moebius(w);
        return sum(w, k -> {
            int trees = (w / k) * (w / k);
            return mu[k] * trees;
        });
    }

    private static boolean countsDivisors(int n, int lastPrime, boolean downwards) {
        long[] a = table(n, x -> 1);
        for (long prime : Oracle.primes(0, lastPrime)) {
            int p = (int) prime;
            for (int step = 1; step <= n / p; step++) {
                int k = downwards ? n / p + 1 - step : step;
                a[k * p] += a[k];
            }
        }
        return Arrays.equals(table(n, ByDefinition::divisorCount), a);
    }
}

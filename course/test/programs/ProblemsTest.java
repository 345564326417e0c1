package programs;

import static com.google.common.math.IntMath.gcd;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.PrimePower;
import org.sieveatlas.pritchard.PritchardLinear;

/** Each solution against its page's example, and against brute force. */
class ProblemsTest {
    private final FactorTable table = new PritchardLinear().factorTable(200);
    private final SplittableRandom random = new SplittableRandom(1978);

    @Test
    void tour() {
        // tag::tour[]
        FactorTable factors = new PritchardLinear().factorTable(1_000);
        assertEquals(7, factors.leastPrimeFactor(91));
        assertArrayEquals(new int[] {2, 2, 7}, factors.primeFactors(28));
        assertEquals(List.of(new PrimePower(7, 2)), factors.primePowers(49));
        assertArrayEquals(new int[] {1, 2, 4, 7, 14, 28}, factors.divisors(28));
        // end::tour[]
    }

    @Test
    void orchard() {
        assertEquals(9, Problems.visibleTrees(4, 3, table));
        for (int w = 1; w <= 40; w++) {
            long visible = 0;
            for (int h = 1; h <= 40; h++) {
                for (int x = 1; x <= w; x++) {
                    visible += gcd(x, h) == 1 ? 1 : 0;
                }
                assertEquals(visible, Problems.visibleTrees(w, h, table), w + " by " + h);
            }
        }
    }

    @Test
    void cards() {
        assertEquals(4, Problems.squarePairs(new int[] {2, 3, 8, 12, 18}, table));
        int[] cards = random.ints(300, 1, 201).toArray();
        long pairs = 0;
        for (int i = 0; i < cards.length; i++) {
            for (int j = 0; j < i; j++) {
                pairs += Math.sqrt(cards[i] * cards[j]) % 1 == 0 ? 1 : 0;
            }
        }
        assertEquals(pairs, Problems.squarePairs(cards, table));
    }

    @Test
    void relay() {
        assertEquals(4, Problems.longestRelay(new int[] {4, 9, 6, 7, 15, 8, 25}, table));
        for (int trial = 0; trial < 100; trial++) {
            int[] bibs = random.ints(30, 1, 201).toArray();
            int[] endingAt = new int[bibs.length];
            for (int i = 0; i < bibs.length; i++) {
                endingAt[i] = 1;
                for (int j = 0; j < i; j++) {
                    if (gcd(bibs[i], bibs[j]) > 1) {
                        endingAt[i] = Math.max(endingAt[i], endingAt[j] + 1);
                    }
                }
            }
            assertEquals(Arrays.stream(endingAt).max().orElseThrow(), Problems.longestRelay(bibs, table));
        }
    }
}

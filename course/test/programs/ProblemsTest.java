package programs;

import static com.google.common.math.IntMath.gcd;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Each solution against its page's example, and against brute force. */
class ProblemsTest {
    private final int[] lp = new ContestSieve(200).lp;
    private final SplittableRandom random = new SplittableRandom(1978);

    @Test
    void cards() {
        assertEquals(4, Problems.squarePairs(new int[] {2, 3, 8, 12, 18}, 18));
        int[] cards = random.ints(300, 1, 201).toArray();
        long pairs = 0;
        for (int i = 0; i < cards.length; i++) {
            for (int j = 0; j < i; j++) {
                pairs += Math.sqrt(cards[i] * cards[j]) % 1 == 0 ? 1 : 0;
            }
        }
        assertEquals(pairs, Problems.squarePairs(cards, 200));
    }

    @Test
    void relay() {
        assertEquals(4, Problems.largestTeam(new int[] {4, 9, 6, 7, 15, 8, 25}, lp));
        for (int trial = 0; trial < 100; trial++) {
            int[] numbers = random.ints(30, 1, 201).toArray();
            int[] endingAt = new int[numbers.length];
            for (int i = 0; i < numbers.length; i++) {
                endingAt[i] = 1;
                for (int j = 0; j < i; j++) {
                    if (gcd(numbers[i], numbers[j]) > 1) {
                        endingAt[i] = Math.max(endingAt[i], endingAt[j] + 1);
                    }
                }
            }
            assertEquals(Arrays.stream(endingAt).max().orElseThrow(), Problems.largestTeam(numbers, lp));
        }
    }
}

package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.Oracle;
import org.sieveatlas.testkit.SieveContract;

class PritchardGpfTest implements SieveContract {
    @Override
    public Sieve sieve() {
        return new PritchardGpf();
    }

    @Test
    void crossesInTheOrderOfItsStacks() {
        // Round 2 leaves 2 4 8 in the bag. Moving it turns it over, so round 3 tries 3 (and then 9), 2 (and 6), 4, 8.
        assertEquals(
                "4 8 16 9 27 6 18 12 24 25 15 10 30 20 21 14 28 22 26",
                Crossings.of(sieve(), 30).order());
    }

    @Test
    void crossesEachCompositeInTheRoundOfItsGreatestPrimeFactor() {
        long[] greatest = Numbers.composites(5_000, x -> true).stream()
                .mapToLong(Numbers::gp)
                .sorted()
                .toArray();
        assertArrayEquals(greatest, Crossings.of(sieve(), 5_000).factors());
    }

    @Test
    void keepsItsInvariant() {
        Invariant.assertHolds(sieve(), IntStream.rangeClosed(0, 200), BagInvariant::new);
    }

    @Test
    void theInvariantNoticesALostStep() {
        Invariant.assertNoticesLoss(sieve(), 30, BagInvariant::new, "round", "cross", "push", "pop");
    }

    /** Bags only grow with n, so the bound at n covers every bag up to 2n. Below 1,024 the fixed bytes cover them. */
    @Test
    void noBagOutgrowsTheDeclaredBound() {
        long[] primes = Oracle.primes(2, 4_096);
        for (long n = 1_024; n <= Bounds.MAX_ARRAY_LIMIT; n *= 2) {
            long bound = PritchardGpf.maxBagSize(n);
            for (int j = 0; 2 * n / primes[j] > bound; j++) {
                assertTrue(smoothNumbers(2 * n / primes[j], primes, j) <= bound, "round " + primes[j] + " to " + 2 * n);
            }
        }
    }

    /** Counts the numbers from 1 to x with no prime factor above {@code primes[last]}. */
    private static long smoothNumbers(long x, long[] primes, int last) {
        if (x <= primes[last]) {
            return x;
        }
        long count = 1;
        for (int j = 0; j <= last; j++) {
            count += smoothNumbers(x / primes[j], primes, j);
        }
        return count;
    }

    /** After round q, the composites with gp at most q are crossed, and the bag holds the cofactors that q used. */
    private static final class BagInvariant extends Invariant {
        private final Map<String, Deque<Long>> stacks = Map.of("bag", new ArrayDeque<>(), "work", new ArrayDeque<>());
        private long lastRound = 1;

        BagInvariant(int n) {
            super(n);
        }

        @Override
        public void round(long p) {
            assertEquals(Numbers.primeBefore(p), lastRound, "the round before " + p);
            checkAfter(lastRound);
            lastRound = p;
        }

        @Override
        public void push(String stack, long slot, long value) {
            stacks.get(stack).push(value);
        }

        @Override
        public void pop(String stack, long slot, long value) {
            assertEquals(stacks.get(stack).poll(), value, "the top of the " + stack);
        }

        @Override
        void finish() {
            assertEquals(Numbers.primeBefore(Math.max(2, n / 2 + 1)), lastRound, "the last round");
            checkAfter(lastRound);
        }

        private void checkAfter(long q) {
            expectCrossed(x -> Numbers.gp(x) <= q);
            assertEquals(
                    Numbers.where(2, n / q, f -> Numbers.gp(f) <= q),
                    stacks.get("bag").stream().sorted().toList(),
                    "the bag");
            assertTrue(stacks.get("work").isEmpty(), "work is left over");
        }
    }
}

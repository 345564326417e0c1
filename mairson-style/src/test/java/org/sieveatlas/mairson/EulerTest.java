package org.sieveatlas.mairson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.Oracle;
import org.sieveatlas.testkit.checks.Transcript;

class EulerTest implements LinearContract {
    @Override
    public Sieve sieve() {
        return new Euler();
    }

    @Test
    void crossesEachRoundUpwards() {
        assertEquals(
                "4 6 8 10 12 14 16 18 20 22 24 26 28 30 9 15 21 27 25",
                Crossings.of(sieve(), 30).order());
    }

    @Test
    void closesTheArrayOverTheProducts() {
        assertEquals(
                "a[0]=2, a[1]=3, a[2]=4, a[3]=5, a[4]=6, round 2, products+4, products+6, "
                        + "a[1]=3, products-4, cross 4, a[2]=5, products-6, cross 6",
                Transcript.of(sieve(), 6));
    }

    @ParameterizedTest
    @ValueSource(ints = {100, 10_000})
    void movesEverySurvivorAboveItsPrimeInEveryRound(int n) {
        long expected = n - 1L; // filling the array
        for (long p : Oracle.primes(2, (long) Math.sqrt(n))) {
            expected += LongStream.rangeClosed(2, n)
                    .filter(x -> Oracle.leastPrimeFactor(x) > p)
                    .count();
        }
        long[] writes = {0};
        sieve().count(n, new Probe() {
            @Override
            public void cell(String array, long index, long value) {
                writes[0]++;
            }
        });
        assertEquals(expected, writes[0]);
    }

    @Test
    void keepsItsInvariantAtEveryStep() {
        RoundChecker.checkEveryN(sieve(), ArrayChecker::new);
    }

    /** Checks the merge: the front of the array is the next round's survivors, as far as the scan has come. */
    private static final class ArrayChecker extends RoundChecker {
        private final List<Long> a = new ArrayList<>();
        private final List<Long> products = new ArrayList<>();
        private int removed;
        private int j;

        ArrayChecker(int n) {
            super(n);
        }

        @Override
        List<Long> survivors() {
            return a.subList(0, a.size() - removed);
        }

        @Override
        public void round(long prime) {
            super.round(prime);
            a.subList(a.size() - removed, a.size()).clear();
            removed = 0;
            j = a.indexOf(prime) + 1;
        }

        @Override
        public void push(String stack, long slot, long x) {
            products.add(x);
            assertEquals(List.copyOf(due.headSet(x, true)), products, where("the products"));
        }

        @Override
        public void cross(long x, long prime) {
            assertEquals(List.copyOf(due), products, where("the products left"));
            assertEquals(due.pollFirst(), x, where("the least product left"));
            assertEquals(a.get(j++), x, where("the survivor under the scan"));
            products.remove(0);
            removed++;
        }

        @Override
        public void cell(String array, long index, long value) {
            if (p == 1) {
                a.add((int) index, value);
                return;
            }
            assertFalse(due.contains(value), where("keeping the product " + value));
            assertEquals(j - removed, index, where("the place of " + value));
            assertEquals(a.get(j++), value, where("the survivor under the scan"));
            a.set((int) index, value);
        }
    }
}

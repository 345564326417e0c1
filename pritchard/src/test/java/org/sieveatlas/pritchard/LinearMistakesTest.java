package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.testkit.Oracle;

/** Runs the mistakes that the pages of the linear sieves describe. Each copy is first shown right without them. */
class LinearMistakesTest {
    private enum Mistake {
        NONE,
        NO_BREAK,
        BREAK_BEFORE_WRITING,
        STOP_AT_THE_ROOT,
        ZERO_FOR_A_PRIME,
        NO_POWERS,
        NO_RETURN_TO_THE_BAG,
        WEAK_COMPARISON,
        NEXT_ODD_NUMBER
    }

    /** A table of least prime factors that notices a second write. */
    private static final class Table {
        final int[] lp;
        boolean rewritten;

        Table(int n) {
            lp = new int[n + 1];
        }

        void write(int x, int p) {
            rewritten |= lp[x] != 0;
            lp[x] = p;
        }

        List<Long> primes() {
            return Numbers.where(2, lp.length - 1, x -> lp[(int) x] == 0 || lp[(int) x] == x);
        }

        boolean isWrong() {
            return IntStream.range(2, lp.length).anyMatch(x -> lp[x] != Numbers.lp(x));
        }
    }

    /** Sieves the numbers with no prime factor below {@code first}: 2 for the plain sieve, 7 for the wheel. */
    private static Table linear(int n, int first, Mistake mistake) {
        Table table = new Table(n);
        List<Integer> primes = new ArrayList<>();
        for (int f = 2; f <= n && (mistake != Mistake.STOP_AT_THE_ROOT || f * f <= n); f++) {
            if (Numbers.lp(f) < first) {
                table.lp[f] = (int) Numbers.lp(f);
                continue;
            }
            if (table.lp[f] == 0) {
                table.lp[f] = mistake == Mistake.ZERO_FOR_A_PRIME ? 0 : f;
                primes.add(f);
            }
            int last = switch (mistake) {
                case NO_BREAK -> f;
                case BREAK_BEFORE_WRITING -> table.lp[f] - 1;
                default -> table.lp[f];
            };
            for (int p : primes) {
                if (p > last || p * f > n) {
                    break;
                }
                table.write(p * f, p);
            }
        }
        return table;
    }

    @Test
    void linearSieve() {
        assertEquals(
                Smallest.NONE, Smallest.where(n -> linear(n, 2, Mistake.NONE).isWrong()));
        assertEquals(
                Smallest.NONE,
                Smallest.where(n -> linear(n, 2, Mistake.NO_BREAK).isWrong()));
        assertEquals(12, Smallest.where(n -> linear(n, 2, Mistake.NO_BREAK).rewritten));
        assertEquals(
                4,
                Smallest.withWrongPrimes(
                        n -> linear(n, 2, Mistake.BREAK_BEFORE_WRITING).primes()));
        assertEquals(
                6,
                Smallest.withWrongPrimes(
                        n -> linear(n, 2, Mistake.STOP_AT_THE_ROOT).primes()));
    }

    @Test
    void cofactorTable() {
        FactorTable table = new PritchardCofactor().factorTable(140_000);
        IntPredicate lostInSixteenBits = x -> (char) table.cofactor(x) != table.cofactor(x);
        assertEquals(
                131_072,
                IntStream.rangeClosed(2, 140_000)
                        .filter(lostInSixteenBits)
                        .findFirst()
                        .orElseThrow());
        // The divisor count, taken to be twice the cofactor's.
        assertEquals(4, Smallest.where(x -> 2 * table.divisors(table.cofactor(x)).length != table.divisors(x).length));
    }

    @Test
    void linearSieveOnAWheel() {
        assertEquals(
                Smallest.NONE, Smallest.where(n -> linear(n, 7, Mistake.NONE).isWrong()));
        assertEquals(
                49,
                Smallest.withWrongPrimes(
                        n -> linear(n, 7, Mistake.ZERO_FOR_A_PRIME).primes()));
        // A prime's neighbour off the wheel, looked up as if it were on it.
        assertEquals(4, Smallest.where(x -> !Oracle.isPrime(x) && Oracle.isPrime(Wheel30.number(Wheel30.spoke(x)))));
    }

    private static List<Long> greatestFactor(int n, Mistake mistake) {
        Table table = new Table(n);
        Deque<Integer> bag = new ArrayDeque<>();
        for (int p = 2; p * (mistake == Mistake.STOP_AT_THE_ROOT ? p : 2) <= n; p++) {
            if (table.lp[p] != 0) {
                continue;
            }
            Deque<Integer> work = new ArrayDeque<>(bag);
            bag.clear();
            work.push(p);
            while (!work.isEmpty()) {
                int f = work.pop();
                if (p * f <= n) {
                    table.write(p * f, p);
                    if (mistake != Mistake.NO_RETURN_TO_THE_BAG) {
                        bag.push(f);
                    }
                    if (mistake != Mistake.NO_POWERS) {
                        work.push(p * f);
                    }
                }
            }
        }
        return table.primes();
    }

    @Test
    void greatestFactorSieve() {
        assertEquals(Smallest.NONE, Smallest.withWrongPrimes(n -> greatestFactor(n, Mistake.NONE)));
        assertEquals(6, Smallest.withWrongPrimes(n -> greatestFactor(n, Mistake.STOP_AT_THE_ROOT)));
        assertEquals(6, Smallest.withWrongPrimes(n -> greatestFactor(n, Mistake.NO_RETURN_TO_THE_BAG)));
        assertEquals(8, Smallest.withWrongPrimes(n -> greatestFactor(n, Mistake.NO_POWERS)));
    }

    private static Table incremental(int n, Mistake mistake) {
        Table table = new Table(n);
        for (int m = 2; m <= n; m++) {
            if (m % 2 == 0 && m > 2) {
                table.write(m, 2);
            }
            if (table.lp[m] == 0) {
                table.lp[m] = m;
                continue;
            }
            int p = table.lp[m];
            int f = m / p;
            int q = (p + 1) | 1;
            while (mistake != Mistake.NEXT_ODD_NUMBER && !Oracle.isPrime(q)) {
                q += 2;
            }
            if ((mistake == Mistake.WEAK_COMPARISON ? p <= table.lp[f] : p < table.lp[f]) && q * f <= n) {
                table.write(q * f, q);
            }
        }
        return table;
    }

    @Test
    void bengellounsSieve() {
        assertEquals(
                Smallest.NONE, Smallest.where(n -> incremental(n, Mistake.NONE).isWrong()));
        assertEquals(6, Smallest.where(n -> incremental(n, Mistake.WEAK_COMPARISON).rewritten));
        assertEquals(
                35, Smallest.where(n -> incremental(n, Mistake.WEAK_COMPARISON).isWrong()));
        assertEquals(
                99, Smallest.where(n -> incremental(n, Mistake.NEXT_ODD_NUMBER).isWrong()));
        assertEquals(15, Smallest.where(LinearMistakesTest::writesPastThreeHalves));
    }

    private static boolean writesPastThreeHalves(int m) {
        long p = Numbers.lp(m);
        return p < m && p < Numbers.lp(m / p) && 2 * Oracle.primes(p + 1, 2 * p)[0] > 3 * p;
    }
}

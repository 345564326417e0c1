package org.sieveatlas.griesmisra;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.api.Probe;
import org.sieveatlas.testkit.Oracle;

/** Runs the mistakes that the pages describe, to find the smallest n that shows each. */
class MistakesTest {
    private enum Slip {
        PRED_IS_NOT_UPDATED,
        ANCHOR_HAS_NO_CELL,
        PRED_IS_ALWAYS_THE_CELL_BELOW,
        PRED_IS_ALWAYS_THE_NUMBER_BELOW,
        BACK_LINK_IN_THE_REMOVED_CELL,
        GAP_IS_NOT_WRITTEN_BACK,
        LAZY_NEXT_SKIPS_ONLY_ONE,
        ANCHOR_HAS_NO_FLAG
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PRED_IS_NOT_UPDATED             | n = 9: 2 3 5 7 9
            ANCHOR_HAS_NO_CELL              | n = 4: out of bounds
            PRED_IS_ALWAYS_THE_CELL_BELOW   | n = 4: 2 3 4 4
            PRED_IS_ALWAYS_THE_NUMBER_BELOW | n = 9: 2 3 5 7 9 8
            BACK_LINK_IN_THE_REMOVED_CELL   | n = 35: 2 3 5 7 11 13 17 19 23 29 31 35 33
            GAP_IS_NOT_WRITTEN_BACK         | n = 9: 2 3 5 7 9
            LAZY_NEXT_SKIPS_ONLY_ONE        | n = 9: 2 3 5 7 9
            ANCHOR_HAS_NO_FLAG              | n = 2: out of bounds
            """)
    void aFaultySetFirstFailsAt(Slip slip, String failure) {
        assertEquals(failure, firstFailure(2, n -> {
            SurvivorSet s = faultySet(slip, n);
            Algorithm2.run(n, s, Probe.NONE);
            return s;
        }));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SKIPS_HIGHER_POWERS  | n = 8: 2 3 5 7 8
            STOPS_BELOW_THE_ROOT | n = 9: 2 3 5 7 9
            STEPS_Q_BY_ONE       | n = 8: 2 3 5 7 7 7 7 7
            """)
    void aBrokenLoopFirstFailsAt(BrokenLoop loop, String failure) {
        assertEquals(failure, firstFailure(4, n -> {
            SurvivorSet s = new SinglyLinkedSet(n, Probe.NONE);
            loop.run(n, s, Probe.NONE);
            return s;
        }));
    }

    /** Every composite up to n is multiplied by its p, so the least one whose product overflows is the least such n. */
    @Test
    void anIntProductFirstOverflowsAt1666681() {
        int[] least = {Integer.MAX_VALUE};
        new GriesMisraGuarded().count(2_000_000, new Probe() {
            @Override
            public void cross(long x, long p) {
                if (p * x > Integer.MAX_VALUE) {
                    least[0] = Math.min(least[0], (int) x);
                }
            }
        });
        assertEquals(1_666_681, least[0]);
        assertEquals(-2_143_282_125, (int) (1291L * least[0]));
    }

    @Test
    void aSignedByteFirstOverflowsAt1357328() {
        assertEquals(127, widestGap(1_357_327));
        assertEquals(128, widestGap(1_357_328));
    }

    @Test
    void theSignedWalkIsRightThenEndlessThenWrong() {
        assertArrayEquals(Oracle.primes(0, 1_357_327), signedWalk(1_357_327));
        assertEquals(1_357_328, signedWalk(1_357_328).length, "it is cut off, and does not end");
        long[] escaped = signedWalk(1_357_329);
        assertTrue(escaped.length < 1_357_329);
        assertTrue(Arrays.stream(escaped).anyMatch(x -> !Oracle.isPrime(x)));
    }

    private static long[] signedWalk(int n) {
        byte[] gap = new byte[n + 1];
        Arrays.fill(gap, (byte) 1);
        SurvivorSet s = setOf(i -> i + gap[i], i -> {
            int pred = i - gap[i - 1];
            int succ = i + gap[i];
            gap[pred] = (byte) (succ - pred);
            gap[succ - 1] = gap[pred];
        });
        Algorithm2.run(n, s, Probe.NONE);
        return members(s, n);
    }

    @Test
    void misreadingKozensTable() {
        Cells table = new Cells(100);
        new GriesMisraKozen().trace(100, table);
        IntUnaryOperator p = x -> table.get("xp", x);
        IntUnaryOperator k = x -> table.get("xk", x);
        IntUnaryOperator q = x -> table.get("xq", x);
        assertEquals(4, firstComposite(x -> x % (int) Math.pow(p.applyAsInt(x), k.applyAsInt(x) + 1) == 0));
        assertEquals(4, firstComposite(x -> divisors(x) != (k.applyAsInt(x) + 1) * divisors(q.applyAsInt(x))));
        assertEquals(18, firstComposite(x -> !Oracle.isPrime(q.applyAsInt(x))));
    }

    private static int firstComposite(IntPredicate goesWrong) {
        return IntStream.rangeClosed(4, 100)
                .filter(x -> !Oracle.isPrime(x))
                .filter(goesWrong)
                .findFirst()
                .orElseThrow();
    }

    private static long divisors(int x) {
        return IntStream.rangeClosed(1, x).filter(d -> x % d == 0).count();
    }

    private static long widestGap(int n) {
        long[] widest = {0};
        new GriesMisraGaps().count(n, new Probe() {
            @Override
            public void cell(String array, long index, long value) {
                widest[0] = Math.max(widest[0], value);
            }
        });
        return widest[0];
    }

    private static String firstFailure(int from, IntFunction<SurvivorSet> sieved) {
        for (int n = from; n <= 1_000; n++) {
            try {
                long[] members = members(sieved.apply(n), n);
                if (!Arrays.equals(Oracle.primes(0, n), members)) {
                    return "n = " + n + ": "
                            + Arrays.stream(members).mapToObj(Long::toString).collect(joining(" "));
                }
            } catch (ArrayIndexOutOfBoundsException outside) {
                return "n = " + n + ": out of bounds";
            }
        }
        return "never";
    }

    /** A broken list may have a cycle, so no more than n members are read. */
    private static long[] members(SurvivorSet s, int n) {
        return IntStream.iterate(2, i -> i <= n, s::next)
                .limit(n)
                .asLongStream()
                .toArray();
    }

    private static SurvivorSet faultySet(Slip slip, int n) {
        int[] s = IntStream.rangeClosed(0, n).map(i -> i + 1).toArray();
        return switch (slip) {
            case PRED_IS_NOT_UPDATED, ANCHOR_HAS_NO_CELL -> faultyDoubly(slip, s);
            case PRED_IS_ALWAYS_THE_CELL_BELOW, PRED_IS_ALWAYS_THE_NUMBER_BELOW, BACK_LINK_IN_THE_REMOVED_CELL ->
                faultySingly(slip, s);
            case GAP_IS_NOT_WRITTEN_BACK -> faultyGaps(n);
            case LAZY_NEXT_SKIPS_ONLY_ONE, ANCHOR_HAS_NO_FLAG -> faultyLazy(slip, s);
        };
    }

    private static SurvivorSet faultyDoubly(Slip slip, int[] succ) {
        int[] pred = IntStream.range(0, succ.length).map(i -> i - 1).toArray();
        return setOf(i -> succ[i], i -> {
            succ[pred[i]] = succ[i];
            if (slip == Slip.ANCHOR_HAS_NO_CELL) {
                pred[succ[i]] = pred[i];
            }
        });
    }

    private static SurvivorSet faultySingly(Slip slip, int[] s) {
        return setOf(i -> s[i], i -> {
            int pred = switch (slip) {
                case PRED_IS_ALWAYS_THE_CELL_BELOW -> s[i - 1];
                case PRED_IS_ALWAYS_THE_NUMBER_BELOW -> i - 1;
                default -> Math.min(i - 1, s[i - 1]);
            };
            int succ = s[i];
            s[pred] = succ;
            s[slip == Slip.BACK_LINK_IN_THE_REMOVED_CELL ? i : succ - 1] = pred;
        });
    }

    private static SurvivorSet faultyGaps(int n) {
        int[] gap = new int[n + 1];
        Arrays.fill(gap, 1);
        return setOf(i -> i + gap[i], i -> gap[i - gap[i - 1]] = gap[i - 1] + gap[i]);
    }

    private static SurvivorSet faultyLazy(Slip slip, int[] s) {
        boolean[] in = new boolean[s.length + 1];
        Arrays.fill(in, 0, slip == Slip.ANCHOR_HAS_NO_FLAG ? s.length : in.length, true);
        int mostTurns = slip == Slip.LAZY_NEXT_SKIPS_ONLY_ONE ? 1 : s.length;
        IntUnaryOperator next = i -> {
            for (int turns = 0; turns < mostTurns && !in[s[i]]; turns++) {
                s[i] = s[s[i]];
            }
            return s[i];
        };
        return setOf(next, i -> in[i] = false);
    }

    private static SurvivorSet setOf(IntUnaryOperator next, IntConsumer remove) {
        return new SurvivorSet() {
            @Override
            public void remove(int i) {
                remove.accept(i);
            }

            @Override
            public int next(int i) {
                return next.applyAsInt(i);
            }
        };
    }
}

package org.sieveatlas.griesmisra;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.PrimePower;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.EditedSieve;
import org.sieveatlas.testkit.Oracle;

/** Makes each mistake that the pages describe in the real source, and finds the smallest n that shows it. */
class MistakesTest {
    @Test
    void threeLoopsRemoveOnlyTheFirstOfEachRow() {
        assertFirstFault("n = 8: reports 8", threeLoops("x = p * x", "x = n + 1"));
    }

    @Test
    void guardedStepsQByOne() {
        Sieve sieve = guarded("p * s.next(q) <= n", "p * (q + 1) <= n", "q = s.next(q);", "q++;");
        assertEquals("no fault to 7", EditedSieve.firstFault(sieve, 7));
        assertEquals(List.of(2L, 3L, 5L, 7L, 7L, 7L, 7L, 7L), firstOutputs(sieve, 8));
    }

    @Test
    void guardedStopsBelowTheRoot() {
        assertFirstFault("n = 9: reports 9", guarded("s.next(p) <= n", "s.next(p) < n"));
    }

    /** Each composite is multiplied by its own p whatever n is, so a run that is right has met every smaller one. */
    @Test
    void threeLoopsMultiplyInAnInt() {
        Sieve sieve = threeLoops("x = p * x", "x = p * (int) x");
        assertArrayEquals(Oracle.primes(0, 1_666_680), sieve.primes(1_666_680));
        assertThrows(IndexOutOfBoundsException.class, () -> sieve.count(1_666_681));
        assertThrows(IndexOutOfBoundsException.class, () -> sieve.count(20_831_533), "a longer run shows it too");
    }

    @Test
    void guardedForgetsToResetKAndIsStillRight() {
        assertFirstFault("no fault to 100", guarded("q = s.next(q);\n                k = 1;", "q = s.next(q);"));
    }

    @Test
    void doublyGivesTheAnchorNoEntry() {
        assertFirstFault("n = 2: index out of bounds", doubly("new int[n + 2]", "new int[n + 1]"));
    }

    @Test
    void doublyChangesOnlySucc() {
        assertFirstFault("n = 9: reports 9", doubly("join(pred[i], succ[i]);", "succ[pred[i]] = succ[i];"));
    }

    @Test
    void singlyAlwaysReadsThePredecessorFromTheEntryBelow() {
        Sieve sieve = singly("Math.min(i - 1, s[i - 1])", "s[i - 1]");
        assertEquals("no fault to 3", EditedSieve.firstFault(sieve, 3));
        assertEquals(List.of(2L, 3L, 4L, 4L), firstOutputs(sieve, 4));
    }

    @Test
    void singlyAlwaysTakesTheNumberBelowAsThePredecessor() {
        Sieve sieve = singly("Math.min(i - 1, s[i - 1])", "i - 1");
        assertEquals("no fault to 8", EditedSieve.firstFault(sieve, 8));
        assertEquals(List.of(2L, 3L, 5L, 7L, 9L, 8L), firstOutputs(sieve, 9));
    }

    @Test
    void singlyWritesTheLinkBackInTheRemovedEntry() {
        assertFirstFault("n = 35: reports 35", singly("write(succ - 1, pred);", "write(i, pred);"));
    }

    @Test
    void gapsWritesOnlyTheLowerEnd() {
        assertFirstFault("n = 9: reports 9", gaps("write(succ - 1, succ - pred);", ""));
    }

    /** The widest stored gap only grows with n, so a run that is right vouches for the smaller ones. */
    @Test
    void gapsReadsASignedByte() {
        Sieve sieve = gaps("gap[i] & 0xFF", "gap[i]");
        assertArrayEquals(Oracle.primes(0, 1_357_327), sieve.primes(1_357_327));
        assertEquals(1_357_328, firstOutputs(sieve, 1_357_328).size(), "the output does not end");
    }

    @Test
    void lazyLeavesTheAnchorsFlagClear() {
        assertFirstFault("n = 2: index out of bounds", lazy("fill(in, true)", "fill(in, 0, n + 1, true)"));
    }

    @Test
    void lazySkipsOnlyOneNumber() {
        assertFirstFault("n = 9: reports 9", lazy("while (!in[s[i]])", "if (!in[s[i]])"));
    }

    @Test
    void lazySearchesWithoutRepairingAndIsStillRight() {
        assertFirstFault("no fault to 100", lazy("s[i] = s[s[i]];", "i = s[i];"));
    }

    @Test
    void kozenTakesKAsTheExponent() {
        FactorTable table = kozen(" || xp[x] == xq[x]", "");
        assertEquals(4, firstWronglyFactored(table));
        assertEquals(List.of(new PrimePower(2, 1), new PrimePower(2, 1)), table.primePowers(4));
    }

    @Test
    void kozenTakesQAsAPrime() {
        FactorTable table =
                kozen("PrimePower(xp[y], exponent(y))", "PrimePower(y == x ? xp[y] : y, y == x ? exponent(y) : 1)");
        assertEquals(18, firstWronglyFactored(table));
    }

    private static Sieve guarded(String... edits) {
        return EditedSieve.of(GriesMisraGuarded.class, Algorithm1.class, edits);
    }

    private static Sieve threeLoops(String... edits) {
        return EditedSieve.of(GriesMisraDoubly.class, Algorithm2.class, edits);
    }

    private static Sieve doubly(String... edits) {
        return EditedSieve.of(GriesMisraDoubly.class, DoublyLinkedSet.class, edits);
    }

    private static Sieve singly(String... edits) {
        return EditedSieve.of(GriesMisraSingly.class, SinglyLinkedSet.class, edits);
    }

    private static Sieve gaps(String... edits) {
        return EditedSieve.of(GriesMisraGaps.class, GapSet.class, edits);
    }

    private static Sieve lazy(String... edits) {
        return EditedSieve.of(GriesMisraLazy.class, LazySet.class, edits);
    }

    private static FactorTable kozen(String... edits) {
        return ((FactoringSieve) EditedSieve.of(GriesMisraKozen.class, KozenTable.class, edits)).factorTable(100);
    }

    private static int firstWronglyFactored(FactorTable table) {
        FactorTable right = new GriesMisraKozen().factorTable(table.limit());
        return IntStream.rangeClosed(2, table.limit())
                .filter(x -> !table.primePowers(x).equals(right.primePowers(x)))
                .findFirst()
                .orElseThrow();
    }

    private static void assertFirstFault(String fault, Sieve sieve) {
        assertEquals(fault, EditedSieve.firstFault(sieve, 100));
    }

    /** A damaged list may have a cycle, so the run is stopped after n outputs. */
    private static List<Long> firstOutputs(Sieve sieve, int n) {
        List<Long> outputs = new ArrayList<>();
        try {
            sieve.forEachPrime(n, x -> {
                outputs.add(x);
                if (outputs.size() == n) {
                    throw new CancellationException();
                }
            });
        } catch (CancellationException stopped) {
            return outputs;
        }
        return outputs;
    }
}

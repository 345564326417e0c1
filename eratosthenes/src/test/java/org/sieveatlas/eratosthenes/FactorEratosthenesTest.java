package org.sieveatlas.eratosthenes;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.EditedSieve;
import org.sieveatlas.testkit.Oracle;
import org.sieveatlas.testkit.SieveContract;

class FactorEratosthenesTest implements SieveContract {
    private static final String DECREASING = "int j = sieving.length - 1; j >= 0; j--";
    private static final String INCREASING = "int j = 0; j < sieving.length; j++";

    @Override
    public FactoringSieve sieve() {
        return new FactorEratosthenes();
    }

    @Test
    void theLeastPrimeWritesLastInEachSegment() {
        assertEquals(
                "[2, 13] 3: 12/3 9/3 2: 12/2 10/2 8/2 6/2 4/2 [14, 15] 3: 15/3 2: 14/2 (2) (3) (5) (7) (11) (13)",
                Steps.of(sieve(), 15));
    }

    @ParameterizedTest
    @CsvSource({"100, 104", "1000, 1411", "10000, 16981", "100000, 193078"})
    void makesTheCrossingsOfTheClassicSieve(long n, long crossings) {
        assertEquals(crossings, Crossings.of(sieve(), n).count());
    }

    @ParameterizedTest
    @CsvSource({"30, 5 3 2", "105, 7 5 3", "110, 5 2"})
    void thePrimesWriteAsThePageSays(long x, String primes) {
        Crossings crossings = Crossings.of(sieve(), 200);
        long[] numbers = crossings.numbers();
        long[] factors = crossings.factors();
        assertEquals(
                primes,
                IntStream.range(0, numbers.length)
                        .filter(i -> numbers[i] == x)
                        .mapToObj(i -> Long.toString(factors[i]))
                        .collect(joining(" ")));
    }

    @Test
    void increasingPrimesFindThePrimesButSpoilTheTable() {
        FactoringSieve increasing = edited(DECREASING, INCREASING);
        assertEquals("no fault to 300", EditedSieve.firstFault(increasing, 300));
        int firstWrong = IntStream.rangeClosed(2, 300)
                .filter(n -> !isRight(increasing.factorTable(n)))
                .findFirst()
                .orElseThrow();
        assertEquals(12, firstWrong);
        assertEquals(3, increasing.factorTable(12).leastPrimeFactor(12));
    }

    @Test
    void goingBelowTheSegmentIsRightButRepeatsItsWork() {
        FactoringSieve unbounded = edited("Math.max(low, p * p)", "p * p");
        assertEquals("no fault to 300", EditedSieve.firstFault(unbounded, 300));
        assertEquals(213_538, Crossings.of(unbounded, 10_000).count());
    }

    @Test
    void startingAtTheEndOfTheSegmentIsAMistake() {
        assertEquals("n = 5: reports 4", EditedSieve.firstFault(edited("high - high % p", "high"), 300));
    }

    @Test
    @Tag("slow")
    void isRightAtItsLimit() {
        int n = Bounds.MAX_ARRAY_LIMIT;
        FactorTable table = sieve().factorTable(n);
        for (int x = n - 200_000; x <= n; x++) {
            assertEquals(Oracle.leastPrimeFactor(x), table.leastPrimeFactor(x));
        }
    }

    private static boolean isRight(FactorTable table) {
        return IntStream.rangeClosed(2, table.limit())
                .allMatch(x -> table.leastPrimeFactor(x) == Oracle.leastPrimeFactor(x));
    }

    private static FactoringSieve edited(String text, String replacement) {
        return (FactoringSieve) EditedSieve.of(FactorEratosthenes.class, text, replacement);
    }
}

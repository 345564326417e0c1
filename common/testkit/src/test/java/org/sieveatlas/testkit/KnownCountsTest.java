package org.sieveatlas.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

class KnownCountsTest {
    /** Drops one prime, or none if {@code lost} is 0, and notes the stop of each run. */
    private record Losing(long lost, long limit, List<Long> stops) implements Sieve {
        Losing(long lost, long limit) {
            this(lost, limit, new ArrayList<>());
        }

        @Override
        public Description description() {
            return Description.of("losing")
                    .title("Losing")
                    .family("tests")
                    .summary("Loses a prime")
                    .credit("Nobody")
                    .time("O(n)")
                    .space("O(1)")
                    .maxLimit(limit, "a test says so")
                    .bytes(n -> n * 3 / 4)
                    .build();
        }

        @Override
        public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
            stops.add(stop);
            LongStream.rangeClosed(2, stop)
                    .filter(x -> x != lost && Oracle.isPrime(x))
                    .forEach(primes);
        }
    }

    private static List<String> slowNames(long limit) {
        return KnownCounts.slowCases(new Losing(0, limit))
                .map(DynamicTest::getDisplayName)
                .toList();
    }

    private static KnownCounts.Run longestQuickRun(Sieve sieve) {
        return KnownCounts.quickRuns(sieve).reduce((shorter, longer) -> longer).orElseThrow();
    }

    @Test
    void slowCasesEndAtTheSievesOwnLimit() {
        assertEquals(
                List.of("losing counts 5761454 in [0, 99999988]: the sieve's limit (and 2 on the way)"),
                slowNames(99_999_988));
    }

    /** These tests have a heap of 1 GB, and the sieve needs 3 bytes for every 4 numbers. */
    @Test
    void thePassGoesAsFarAsTheHeapAllowsAndTheRestIsSkipped() {
        assertLinesMatch(
                List.of(
                        ".* in \\[0, 1073741824].* \\(and 5 on the way\\)",
                        ".* in \\[0, 2147483637]: the sieve's limit"),
                slowNames(2_147_483_637));
        DynamicTest tooLarge =
                KnownCounts.slowCases(new Losing(0, 2_147_483_637)).toList().get(1);
        assertThrows(TestAbortedException.class, tooLarge.getExecutable());
    }

    @Test
    void oneRunChecksTheCountsOnItsWay() {
        Losing sound = new Losing(0, 1_700_000);
        longestQuickRun(sound).check();
        assertEquals(List.of(1_666_681L), sound.stops);

        String message = assertThrows(AssertionError.class, longestQuickRun(new Losing(1_000_003, 1_700_000))::check)
                .getMessage();
        assertTrue(message.contains("104072 in [0, 1357333]") && message.contains("but was: <104071>"), message);
    }
}

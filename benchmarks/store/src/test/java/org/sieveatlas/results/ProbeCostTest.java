package org.sieveatlas.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.results.ProbeCost.Pair;

class ProbeCostTest {
    /** The ranks are those of the sign test at 5%, two-sided. */
    @ParameterizedTest
    @CsvSource({"6, 1, 6", "9, 2, 8", "12, 3, 10", "20, 6, 15", "24, 7, 18"})
    void boundsTheMedianByTheRanksOfTheSignTest(int size, int lowRank, int highRank) {
        List<Pair> pairs = IntStream.range(0, size)
                .mapToObj(i -> new Pair(100 + size - i, 100, null))
                .toList();
        Provenance provenance =
                new Provenance(new Machine("cpu", 1, 1, "os", "jdk"), List.of(), "unknown", "2026-01-01");
        ProbeCost cost = new ProbeCost("example", provenance, false, 100, pairs);
        assertEquals(lowRank / 100.0, cost.low(), 1e-12);
        assertEquals(highRank / 100.0, cost.high(), 1e-12);
    }
}

package org.sieveatlas.site.measured;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.results.Estimate;

class QuotedNumbersTest {
    private Results results;

    @BeforeEach
    void measure(@TempDir Path root) {
        results = new MadeUpResults(root)
                .with(Results.BASELINE, MadeUpResults.HERE, 1)
                .with("euler", MadeUpResults.HERE, 4.12, 2.06)
                .with("mairson", MadeUpResults.HERE, 1.8)
                .with("sundaram", MadeUpResults.NEWER_JDK, 2.06)
                .with("turner", MadeUpResults.HERE, false, 0, 1)
                .with("atkin", MadeUpResults.NEWER_JDK, true, 3, 9)
                .results();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time         | euler,1e8            | 412 ms (±2%)
            per-number   | euler,1e8            | 4.1 ns (±2%)
            memory       | euler,1e8            | 95 MiB
            allocated    | euler,1e8            | 191 MiB
            crossings    | euler,1e8            | 50,000,000
            operations   | euler,1e8            | 6.0
            misses-2     | euler,1e8            | 0.25
            cache        | 2                    | [not measured yet: ./bench caches]
            more  | time,euler,mairson,1e8 | 2.3 times (±3%)
            less  | time,mairson,euler,1e8 | 0.44 times (±3%)
            less  | time,euler,mairson,1e8 | 2.3 times (±3%) (not what the text expects)
            alike | time,euler,mairson,1e8 | 2.3 times (±3%) (not what the text expects)
            alike | reads,euler,mairson,1e8 | about
            more  | per-number,euler,1e8,1e7 | 2.0 times (±3%)
            more  | time,euler,turner,1e8 | 4.1 times (±3%) (across different machines, JDKs or methods)
            more  | time,atkin,eratosthenes-classic,1e8 | 3.0 times (±3%)
            more  | memory,euler,mairson,1e8 | 1.0 times (not what the text expects)
            time         | sundaram,1e8         | 206 ms (±2%) (on another machine or JDK, or by an older method)
            more  | time,euler,sundaram,1e8 | 2.0 times (±3%) (across different machines, JDKs or methods)
            time         | euler,1e9            | [not measured yet: ./bench euler]
            more  | time,euler,bengelloun,1e8 | [not measured yet: ./bench bengelloun]
            """)
    void writesTheNumberOrWhyThereIsNone(String kind, String arguments, String text) {
        assertEquals(
                text,
                QuotedNumbers.of(results, kind, List.of(arguments.split(","))).text());
    }

    @ParameterizedTest
    @CsvSource({"0.8, 1.4, true", "0.8, 1.6, false", "0.6, 1.2, false"})
    void timesAreNotAlikeIfTheErrorBarLeavesThatOpen(double low, double high, boolean alike) {
        assertEquals(alike, Relation.ALIKE.holds(Estimate.between(low, high)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            speed | euler,1e8 | cannot be quoted
            time  | no_such_sieve,1e8 | no_such_sieve
            time  | euler,5e7 | n is '5e7'
            more  | euler,1e8 | takes [MEASURE,ID,ID,N]
            query | euler,1e8 | euler has no factor table
            """)
    void refusesANumberThatNoRunCouldSupply(String kind, String arguments, String complaint) {
        String message = assertThrows(
                        IllegalArgumentException.class,
                        () -> QuotedNumbers.of(results, kind, List.of(arguments.split(","))))
                .getMessage();
        assertTrue(message.contains(complaint), message);
    }
}

package org.sieveatlas.site.measured;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sieveatlas.site.measured.MadeUpResults.HERE;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sieveatlas.results.Estimate;

class MetricTest {
    @TempDir
    Path root;

    /** Euler's sieve takes 2 ns a number and Mairson's 8, each beside a classic sieve of the given pace. */
    private Estimate ratio(Metric metric, double besideEuler, double besideMairson) {
        Results results = new MadeUpResults(root)
                .with("euler", HERE, true, besideEuler, 2)
                .with("mairson", HERE, true, besideMairson, 8)
                .results();
        return metric.ratio(results.get("euler"), results.get("mairson"), Results.RANKING_N)
                .orElseThrow();
    }

    @Test
    void aRunAtHalfThePaceDoesNotMakeItsSieveLookSlower() {
        assertEquals(0.5, ratio(Metric.TIME, 1, 2).value(), 1e-9);
    }

    @Test
    void timesOfOneRunTakeNoErrorFromTheClassicSieve() {
        assertEquals(ratio(Metric.TIME, 0, 0), ratio(Metric.TIME, 3, 3));
    }

    @Test
    void thePaceOfARunDoesNotChangeMemory() {
        assertEquals(1, ratio(Metric.MEMORY, 1, 2).value());
    }
}

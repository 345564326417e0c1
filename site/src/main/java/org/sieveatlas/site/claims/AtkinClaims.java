package org.sieveatlas.site.claims;

import static org.sieveatlas.site.measured.Results.RANKING_N;

import java.util.List;
import org.sieveatlas.site.measured.MeasuredSieve;
import org.sieveatlas.site.measured.Metric;
import org.sieveatlas.site.measured.Notes;
import org.sieveatlas.site.measured.Results;
import org.sieveatlas.site.tables.Table;

/** What is said of the sieve of Atkin. */
final class AtkinClaims {
    private static final String PAPER = "Atkin and Bernstein, 2004";
    private static final long MILLION = 1_000_000;

    private AtkinClaims() {}

    static Finding work(MeasuredSieve plain, MeasuredSieve segmented) {
        List<MeasuredSieve> both = List.of(plain, segmented);
        Table table = new Table("n", "Plain: operations per number", "Plain: peak memory", "Segmented: peak memory");
        for (long n : Results.sizes(both)) {
            table.row(n).value(Metric.OPERATIONS, Metric.OPERATIONS.read(plain, n));
            both.forEach(sieve -> table.value(Metric.MEMORY, Metric.MEMORY.read(sieve, n)));
        }
        return new Finding(
                Notes.sourcedFigure(table.element(), "The two forms of the sieve of Atkin, both modulo 60.", both),
                // A square root grows tenfold here. Twice that leaves room for the paper's o(1).
                Claim.by(PAPER, "Atkin's sieve can work in memory near the square root of n.")
                        .judge(
                                "From 10⁶ to 10⁸, the factor by which the segmented form's memory grows",
                                Threshold.atMost(20),
                                List.of(segmented),
                                Metric.MEMORY.growth(segmented, MILLION, RANKING_N)),
                // 1 / log log n falls to 0.95 here, and a part of that fall will do. At smaller sizes, the operations
                // that grow only as the root of n are still fading, which would pass for that fall.
                Claim.ours("The plain sieve of Atkin takes n / log log n operations.")
                        .judge(
                                "From 10⁷ to 10⁸, the factor by which its operations per number change",
                                Threshold.atMost(0.98),
                                List.of(plain),
                                Metric.OPERATIONS.growth(plain, 10 * MILLION, RANKING_N)));
    }

    static Finding plainSpeed(MeasuredSieve atkin, MeasuredSieve eratosthenes) {
        PairedTimes times = new PairedTimes(atkin, eratosthenes);
        Claim faster = Claim.ours("The sieve of Atkin is faster than “" + eratosthenes.title() + "”.");
        return new Finding(times.figure(), times.judge(faster, Threshold.atMost(1 / Threshold.NOTICEABLE)));
    }

    static Finding segmentedSpeed(MeasuredSieve atkin, MeasuredSieve eratosthenes) {
        PairedTimes times = new PairedTimes(atkin, eratosthenes);
        Claim asFast = Claim.ours("In segments, the sieve of Atkin is about as fast as that of Eratosthenes.");
        return new Finding(times.figure(), times.judge(asFast, Threshold.atMost(Threshold.ABOUT)));
    }
}

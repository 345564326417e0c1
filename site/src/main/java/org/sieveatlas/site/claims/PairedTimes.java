package org.sieveatlas.site.claims;

import java.util.List;
import org.jsoup.nodes.Element;
import org.sieveatlas.site.measured.MeasuredSieve;
import org.sieveatlas.site.measured.Metric;
import org.sieveatlas.site.measured.Notes;
import org.sieveatlas.site.measured.Results;
import org.sieveatlas.site.tables.Table;

/** Two sieves' times, side by side at each n. A claim is judged at the sizes from {@link #LEAST_N} to {@code maxN}. */
record PairedTimes(Metric metric, MeasuredSieve first, MeasuredSieve second, long maxN) {
    /** Below this, a fixed cost for each call can decide which is faster. */
    private static final long LEAST_N = 100_000;

    PairedTimes(MeasuredSieve first, MeasuredSieve second) {
        this(Metric.TIME, first, second, Long.MAX_VALUE);
    }

    Element figure() {
        List<MeasuredSieve> both = List.of(first.beside(second), second.beside(first));
        Table table = new Table("n", first.title(), second.title(), "Ratio");
        for (long n : Results.sizes(both)) {
            metric.ratio(first, second, n)
                    .ifPresent(ratio -> table.row(n)
                            .valueWithError(metric, metric.read(both.get(0), n))
                            .valueWithError(metric, metric.read(both.get(1), n))
                            .ratioWithError(ratio));
        }
        String task = metric == Metric.QUERY ? "factor a random number" : "count the primes";
        return Notes.sourcedFigure(
                table.element(), "Time to " + task + " up to n. The ratio is the first time over the second.", both);
    }

    Verdict judge(Claim claim, Threshold threshold) {
        List<MeasuredSieve> both = List.of(first.beside(second), second.beside(first));
        List<Long> sizes = Results.sizes(both).stream()
                .filter(n -> LEAST_N <= n && n <= maxN)
                .toList();
        return claim.judge("The ratio", threshold, both, sizes, n -> metric.ratio(first, second, n));
    }
}

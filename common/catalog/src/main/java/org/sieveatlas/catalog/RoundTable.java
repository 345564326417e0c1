package org.sieveatlas.catalog;

import java.util.ArrayList;
import java.util.List;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** Groups crossings into the rows of Gries and Misra's Table I: a row holds p q, then p^2 q, and so on. */
public final class RoundTable implements Probe {
    /**
     * One row.
     *
     * @param crossed the numbers crossed, in order: the first is {@code p * q}, and each is p times the one before
     */
    public record Row(long p, long q, List<Long> crossed) {}

    private final List<Row> rows = new ArrayList<>();
    private final List<Long> crossed = new ArrayList<>();
    private long p;

    private RoundTable() {}

    /** Runs the sieve to {@code stop}, and returns its rows. */
    public static List<Row> rows(Sieve sieve, long stop) {
        RoundTable table = new RoundTable();
        sieve.count(stop, table);
        table.endRow();
        return table.rows;
    }

    @Override
    public void round(long value) {
        endRow();
    }

    @Override
    public void segment(long start, long stop) {
        endRow();
    }

    @Override
    public void phase(String name) {
        endRow();
    }

    @Override
    public void cross(long x, long by) {
        if (!crossed.isEmpty() && (by != p || x / by != crossed.get(crossed.size() - 1))) {
            endRow();
        }
        p = by;
        crossed.add(x);
    }

    private void endRow() {
        if (!crossed.isEmpty()) {
            rows.add(new Row(p, crossed.get(0) / p, List.copyOf(crossed)));
            crossed.clear();
        }
    }
}

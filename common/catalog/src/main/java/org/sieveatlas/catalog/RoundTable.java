package org.sieveatlas.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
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

    private final Consumer<Row> rows;
    private final List<Long> crossed = new ArrayList<>();
    private long p;

    private RoundTable(Consumer<Row> rows) {
        this.rows = rows;
    }

    /** Runs the sieve to {@code stop}, and passes on each row as soon as it is complete. */
    public static void forEachRow(Sieve sieve, long stop, Consumer<Row> rows) {
        RoundTable table = new RoundTable(rows);
        sieve.count(stop, table);
        table.endRow();
    }

    /** Runs the sieve to {@code stop}, and returns its rows. */
    public static List<Row> rows(Sieve sieve, long stop) {
        List<Row> rows = new ArrayList<>();
        forEachRow(sieve, stop, rows::add);
        return rows;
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
            rows.accept(new Row(p, crossed.get(0) / p, List.copyOf(crossed)));
            crossed.clear();
        }
    }
}

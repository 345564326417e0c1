package org.sieveatlas.benchmarks.suites;

import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;

/** Building a factor table, and factoring with it. */
@State(Scope.Benchmark)
public class TableSuite {
    private static final int BATCH = 1024;

    @Param({})
    public String id;

    @Param("0")
    public long n;

    private FactoringSieve sieve;

    /** A finished table, and a stream of numbers that never repeats, so that no cache can learn it. */
    @State(Scope.Benchmark)
    public static class Queries {
        private final SplittableRandom random = new SplittableRandom(1978);
        private FactorTable table;

        @Setup
        public void prepare(TableSuite suite) {
            table = suite.build();
        }

        /** Returns a number from 2 to the limit. It scales by multiplying, since divisions are what is under test. */
        int next() {
            return 2 + (int) ((Integer.toUnsignedLong(random.nextInt()) * (table.limit() - 1)) >>> 32);
        }
    }

    @Setup
    public void prepare(BenchmarkParams benchmark) {
        sieve = (FactoringSieve) Catalog.load().get(id);
        WarmUp.before(benchmark, sieve::factorTable);
    }

    @Benchmark
    public FactorTable build() {
        return sieve.factorTable(n);
    }

    @Benchmark
    @OperationsPerInvocation(BATCH)
    public long query(Queries queries) {
        FactorTable table = queries.table;
        long sum = 0;
        for (int i = 0; i < BATCH; i++) {
            // tag::query[]
            for (int x = queries.next(); x > 1; x = table.cofactor(x)) {
                sum += table.leastPrimeFactor(x);
            }
            // end::query[]
        }
        return sum;
    }
}

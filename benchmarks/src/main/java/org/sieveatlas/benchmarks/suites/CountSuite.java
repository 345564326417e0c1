package org.sieveatlas.benchmarks.suites;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;

/** The task on which every sieve is timed. */
// tag::task[]
@State(Scope.Benchmark)
public class CountSuite {
    @Param({})
    public String id;

    @Param("0")
    public long n;

    private Sieve sieve;

    @Setup
    public void prepare(BenchmarkParams benchmark) {
        sieve = Catalog.load().get(id);
        WarmUp.before(benchmark, sieve::count);
    }

    @Benchmark
    public long count() {
        return sieve.count(n);
    }
}
// end::task[]

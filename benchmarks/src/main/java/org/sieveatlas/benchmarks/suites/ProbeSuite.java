package org.sieveatlas.benchmarks.suites;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;

/** One sieve with the idle probe, and its copy without. A fork runs only one of them. */
@State(Scope.Benchmark)
public class ProbeSuite {
    @Param({})
    public String id;

    @Param("0")
    public long n;

    private Sieve probed;
    private Sieve bare;

    @Setup
    public void prepare() {
        probed = Catalog.load().get(id);
        bare = new BareSieve();
    }

    @Benchmark
    public long probed() {
        return probed.count(n);
    }

    @Benchmark
    public long bare() {
        return bare.count(n);
    }
}

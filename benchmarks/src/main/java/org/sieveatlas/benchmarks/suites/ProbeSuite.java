package org.sieveatlas.benchmarks.suites;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;

/** One sieve with the idle probe, and its copy without. They take an iteration each in turn, the sieve first. */
@State(Scope.Benchmark)
public class ProbeSuite {
    @Param({})
    public String id;

    @Param("0")
    public long n;

    private Sieve probed;
    private Sieve bare;
    private boolean probedTurn;

    @Setup
    public void prepare() {
        probed = Catalog.load().get(id);
        bare = new BareSieve();
    }

    @Setup(Level.Iteration)
    public void changeTurn() {
        probedTurn = !probedTurn;
    }

    @Benchmark
    public long count() {
        return probedTurn ? probed.count(n) : bare.count(n);
    }
}

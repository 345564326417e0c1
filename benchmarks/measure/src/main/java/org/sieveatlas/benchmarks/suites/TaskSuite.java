package org.sieveatlas.benchmarks.suites;

import java.util.function.LongSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The one JMH benchmark. Each iteration takes the next task of a list, so that one JVM can time many sizes. */
@State(Scope.Benchmark)
public class TaskSuite {
    /** A task for each iteration, with commas between them. */
    @Param({})
    public String tasks;

    private int iteration;
    private Task task;
    private LongSupplier work;

    @Setup(Level.Iteration)
    public void takeNextTask() {
        Task next = Task.parse(tasks.split(",", -1)[iteration++]);
        if (!next.equals(task)) {
            task = next;
            work = null; // The heap has room for one task's arrays only.
            work = next.prepare();
        }
    }

    @Benchmark
    public long run() {
        return work.getAsLong();
    }
}

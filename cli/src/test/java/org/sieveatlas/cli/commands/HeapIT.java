package org.sieveatlas.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sieveatlas.cli.Outcome;
import org.sieveatlas.cli.PackagedJar;
import org.sieveatlas.testkit.processes.Processes;

/** No accepted size ends in an OutOfMemoryError, with regions (G1) or with generations (Serial). */
class HeapIT {
    @ParameterizedTest
    @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseSerialGC"})
    @Tag("ci")
    void everyReleasedSieveCountsAsFarAsItIsAllowed(String collector) throws Exception {
        // A small heap is quick to fill. The last two options leave it in one piece after each command.
        check(List.of("-Xmx20m", collector, "-XX:ParallelGCThreads=1", "-XX:MarkSweepDeadRatio=0"), "count", "factor");
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseSerialGC"})
    void everyCommandGoesAsFarAsItIsAllowedIn64Megabytes(String collector) throws Exception {
        check(List.of("-Xmx64m", collector, "-DfreshJvms=true"), "count", "list", "factor", "trace", "compare");
    }

    @Tag("ci")
    @ParameterizedTest
    @ValueSource(strings = {"-XX:+UseG1GC", "-XX:+UseSerialGC"})
    void theHeapThatARefusalSuggestsIsEnough(String collector) throws Exception {
        String command = "count 2e7 --sieve pritchard-linear";
        Outcome refused = run(command, "-Xmx64m", collector);
        Matcher option = Pattern.compile("-Xmx\\d+m").matcher(refused.err());
        assertTrue(option.find(), refused.err());
        assertEquals("1270607\n", run(command, option.group(), collector).output());
    }

    @Test
    void nthIsRefusedWhenItsCountWouldOutgrowTheHeap() throws Exception {
        run("nth 1e17", "-Xmx8m").assertRefused("needs .* MiB of memory.*-Xmx");
    }

    @Test
    void theLibraryTakesNoMoreThreadsThanTheHeapHolds() throws Exception {
        Outcome run = run("count 1e9 --threads 1024 --tuplets 2", "-Xmx24m");
        assertEquals("3424506\n", run.out());
        run.assertFailed(0, "of the 1024 threads: the heap");
    }

    private static Outcome run(String commandLine, String... jvmOptions) throws Exception {
        return Outcome.of(PackagedJar.command(commandLine, jvmOptions));
    }

    private static void check(List<String> jvmOptions, String... commands) throws Exception {
        String checked = Outcome.of(Processes.java(jvmOptions, LargestRuns.class, commands))
                .output();
        Outcome.releasedIds().forEach(id -> assertTrue(checked.contains("--sieve " + id + "\n"), id));
    }
}

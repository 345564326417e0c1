package org.sieveatlas.testkit.processes;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;

/** The results as Git holds them. Tests judge the text by these, so that a reader's own run cannot fail the build. */
public final class CommittedResults {
    private CommittedResults() {}

    /** Returns a root folder that has them. Without Git the test is skipped, but CI has no run of its own to fear. */
    public static Path root(Path checkout, Path scratch) throws InterruptedException {
        ProcessBuilder restore =
                Processes.of("git", "--work-tree=" + scratch, "restore", "--source=HEAD", "--", "benchmarks/results");
        restore.environment().put("GIT_INDEX_FILE", scratch.resolve("index").toString()); // Leaves the real one alone.
        try {
            if (Processes.run(restore.directory(checkout.toFile())).status() == 0) {
                return scratch;
            }
        } catch (IOException noGit) {
            // The same as outside a repository.
        }
        assumeTrue(Boolean.getBoolean("ci"), "only Git can tell our results from a reader's own");
        return checkout;
    }
}

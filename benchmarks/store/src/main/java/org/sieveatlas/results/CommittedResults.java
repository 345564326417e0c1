package org.sieveatlas.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** The results as Git holds them. Tests judge the text by these, so that a reader's own run cannot fail the build. */
public final class CommittedResults {
    private CommittedResults() {}

    /** Copies them into an empty folder. It returns nothing without Git, or outside a repository. */
    public static Optional<ResultStore> copy(Path root, Path folder) throws IOException, InterruptedException {
        Process git;
        try {
            git = new ProcessBuilder(
                            "git", "-C", root.toString(), "archive", "--format=zip", "HEAD", "benchmarks/results")
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException noGit) {
            return Optional.empty();
        }
        try (ZipInputStream zip = new ZipInputStream(git.getInputStream())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Path file = folder.resolve(entry.getName());
                if (!entry.isDirectory()) {
                    Files.createDirectories(file.getParent());
                    Files.copy(zip, file);
                }
            }
            git.getInputStream().readAllBytes(); // Git fails if it cannot write the archive's index.
        }
        return git.waitFor() == 0 ? Optional.of(ResultStore.ofCheckout(folder)) : Optional.empty();
    }
}

package org.sieveatlas.site.preview;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sieveatlas.testkit.processes.Processes;
import org.sieveatlas.testkit.processes.Processes.Running;

/** Runs {@code site/preview} with a short script in the place of Maven and the JVM. */
@DisabledOnOs(OS.WINDOWS)
class WatchTest {
    private static final int INTERRUPTED = 130;

    @Test
    void aWatchShowsAJavaErrorAndTriesAgainAtTheNextSave(@TempDir Path root) throws Exception {
        Path site = Files.createDirectories(root.resolve("site/src")).getParent();
        Path source = Files.writeString(site.resolve("src/A.java"), "typo");
        Path script = Files.copy(Path.of(System.getProperty("atlas.root"), "site/preview"), site.resolve("preview"));
        Path runClass = Files.writeString(
                site.resolve("run-class"), "#!/bin/sh\ngrep typo '" + source + "' && exit 1\nexit " + INTERRUPTED);
        assertTrue(runClass.toFile().setExecutable(true));

        ProcessBuilder command = Processes.of("sh", script.toString(), "--watch", "euler");
        try (Running watch = Processes.start(command.redirectErrorStream(true))) {
            BufferedReader output = watch.process().inputReader(UTF_8);
            assertEquals("typo", output.readLine());
            assertEquals("Waiting for a saved edit that mends the error above. Ctrl-C stops.", output.readLine());
            Files.writeString(source, "mended");
            // Some file systems keep whole seconds.
            Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(2)));
            assertEquals(INTERRUPTED, watch.process().waitFor());
        }
    }
}

package org.sieveatlas.site.preview;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.sieveatlas.testkit.processes.Processes;

/** Runs {@code site/run-class} with short scripts in the place of Maven and the JVM. */
@DisabledOnOs(OS.WINDOWS)
class RunClassTest {
    private static final String COMPILE = "mkdir -p site/target; touch site/target/class-path.txt\n";

    @TempDir
    Path root;

    @BeforeEach
    void copyTheScript() throws IOException {
        Files.createDirectories(root.resolve("site/src/main"));
        Files.copy(Path.of(System.getProperty("atlas.root"), "site/run-class"), root.resolve("site/run-class"));
        script("java", "pwd -P");
    }

    @Test
    void anEditSavedWhileMavenRunsIsCompiledNextTime() throws Exception {
        // Some file systems keep whole seconds, so the edit is saved again until it is newer than the start.
        script("mvn", COMPILE + """
                touch began
                while [ ! -f runs ] && [ -z "$(find site/src/main -name A.java -newer began)" ]; do
                    touch site/src/main/A.java
                done
                echo run >> runs""");
        for (int i = 0; i < 3; i++) {
            run("");
        }
        assertEquals(2, Files.readAllLines(root.resolve("runs")).size());
    }

    @Test
    void cdpathDoesNotLeadToAnotherCheckout(@TempDir Path other) throws Exception {
        Files.createDirectory(other.resolve("site"));
        script("mvn", COMPILE);
        assertEquals(root.toRealPath() + "\n", run(other.toString()));
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.createDirectories(root.resolve("bin")).resolve(name);
        assertTrue(Files.writeString(file, "#!/bin/sh\n" + body + "\n").toFile().setExecutable(true));
    }

    private String run(String cdpath) throws IOException, InterruptedException {
        ProcessBuilder builder = Processes.of("sh", "site/run-class", "Main").directory(root.toFile());
        builder.environment().put("PATH", root.resolve("bin") + ":" + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", root.toString());
        builder.environment().put("CDPATH", cdpath);
        return Processes.run(builder).outIfSuccessful();
    }
}

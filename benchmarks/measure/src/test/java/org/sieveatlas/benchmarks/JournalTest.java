package org.sieveatlas.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sieveatlas.results.Machine;

class JournalTest {
    private static final Machine HERE = new Machine("chip", 2, 8, "Linux", "JDK 17");

    @TempDir
    Path folder;

    @Test
    void onlyTheSameCommandOnTheSameMachineCarriesOn() {
        journal().step("round 1", () -> "first");
        assertEquals("first", journal().step("round 1", () -> "again"));
        assertEquals("second", journal().step("round 2", () -> "second"));
        assertEquals(0, new Journal(folder, HERE, "mairson").size());
        assertEquals(0, new Journal(folder, new Machine("chip", 2, 8, "Linux", "JDK 25"), "euler").size());
        journal().delete();
        assertEquals(0, journal().size());
    }

    @Test
    void anEntryThatWasCutShortIsDoneAgain() throws IOException {
        journal().step("round 1", () -> "12345");
        journal().step("round 2", () -> "12345");
        try (Stream<Path> files = Files.list(folder)) {
            Path file = files.findFirst().orElseThrow();
            String text = Files.readString(file);
            Files.writeString(file, text.substring(0, text.lastIndexOf("45")));
        }
        assertEquals("678", journal().step("round 2", () -> "678"));
        assertEquals("678", journal().step("round 2", () -> "9"));
        assertEquals("12345", journal().step("round 1", () -> "9"));
    }

    private Journal journal() {
        return new Journal(folder, HERE, "euler");
    }
}

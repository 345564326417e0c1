package org.sieveatlas.site.book;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class BookTest {
    @Test
    @Timeout(60)
    void aBrowserThatDoesNotEndIsAFailure(@TempDir Path folder) throws IOException {
        Path browser = Files.writeString(folder.resolve("browser"), "#!/bin/sh\nexec sleep 600\n");
        assertTrue(browser.toFile().setExecutable(true));
        Path html = folder.resolve("book.html");
        Path pdf = folder.resolve("book.pdf");
        IOException failure = assertThrows(IOException.class, () -> Book.print(browser, html, pdf, Duration.ZERO));
        assertTrue(failure.getMessage().contains("had not ended"), failure.getMessage());
    }
}

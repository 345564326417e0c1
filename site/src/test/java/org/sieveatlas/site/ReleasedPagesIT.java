package org.sieveatlas.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReleasedPagesIT {
    @Test
    void noPageAddressIsLost() throws IOException {
        Path root = Path.of(System.getProperty("atlas.root"));
        List<String> released = Files.readAllLines(root.resolve("common/released/pages.txt"));
        assertTrue(released.contains("index.html"));
        assertEquals(
                List.of(),
                released.stream()
                        .filter(address -> !Files.isRegularFile(root.resolve("site/target/site/" + address)))
                        .toList(),
                "released addresses that are lost");
    }
}

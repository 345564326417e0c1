package org.sieveatlas.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;

/** Holds the library and the ids to their lists in {@code common/released}. */
class ReleasedTest {
    private static final Path ROOT = Path.of(System.getProperty("atlas.root"));

    @Test
    void noPublicMemberIsLostAndNoInterfaceAsksForMore() throws IOException {
        Set<String> present = PublicSurface.ofTheLibrary();
        Files.write(ROOT.resolve("common/catalog/target/api.txt"), present);
        List<String> released = released("api.txt");

        assertEquals(
                List.of(),
                released.stream()
                        .filter(line -> !present.contains(line) && !line.endsWith(PublicSurface.ABSTRACT))
                        .toList(),
                "released members that are lost");
        assertEquals(
                List.of(),
                present.stream()
                        .filter(line -> line.endsWith(PublicSurface.ABSTRACT) && !released.contains(line))
                        .filter(line -> released.contains(line.replaceFirst(": .*", ": can be extended")))
                        .toList(),
                "methods of released interfaces that need a default");
    }

    @Test
    void noSieveIdIsLost() throws IOException {
        Catalog catalog = Catalog.load();
        assertEquals(
                List.of(),
                released("sieves.txt").stream()
                        .filter(id -> catalog.find(id).isEmpty())
                        .toList(),
                "released ids that are lost");
    }

    private static List<String> released(String file) throws IOException {
        List<String> lines = Files.readAllLines(ROOT.resolve("common/released/" + file)).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        assertFalse(lines.isEmpty(), file + " lists nothing");
        return lines;
    }
}

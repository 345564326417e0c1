package org.sieveatlas.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the library and the command to their lists in {@code common/released}. */
class ReleasedIT {
    @Test
    void noPublicMemberIsLostAndNoInterfaceAsksForMore() throws IOException {
        Set<String> present = PublicSurface.ofTheLibrary();
        Files.write(Programs.TARGET.resolve("api.txt"), present);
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
    void noSieveIdIsLost() throws Exception {
        List<String> ids = Programs.sieve(List.of("catalog")).stream()
                .map(row -> row.replaceFirst(" .*", ""))
                .toList();
        assertEquals(
                List.of(),
                released("sieves.txt").stream().filter(id -> !ids.contains(id)).toList(),
                "released ids that are lost");
    }

    static List<String> commands() throws IOException {
        return released("commands.tsv");
    }

    @ParameterizedTest
    @MethodSource("commands")
    void noFlagOrOutputFieldIsLost(String row) throws Exception {
        List<String> cells = List.of(row.split("\t", -1));
        List<String> arguments = Stream.of(cells.get(0).split(" ", -1))
                .map(word -> word.replace("JAR", Programs.OWN_SIEVE.toString()))
                .toList();
        String output = String.join("\n", Programs.sieve(arguments));
        for (String expected : cells.subList(1, cells.size())) {
            assertTrue(
                    Pattern.compile(expected, Pattern.MULTILINE).matcher(output).find(),
                    "sieve " + cells.get(0) + " no longer prints " + expected);
        }
    }

    private static List<String> released(String file) throws IOException {
        List<String> lines = Files.readAllLines(Programs.ROOT.resolve("common/released/" + file)).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
        assertFalse(lines.isEmpty(), file + " lists nothing");
        return lines;
    }
}

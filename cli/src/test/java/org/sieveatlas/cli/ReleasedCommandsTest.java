package org.sieveatlas.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the command to its list in {@code common/released}. */
class ReleasedCommandsTest {
    private static final byte[] INPUT = "id,n\n1,12\n2,97\n".getBytes(UTF_8);

    static List<String> rows() throws IOException {
        return Files.readAllLines(Outcome.ROOT.resolve("common/released/commands.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("rows")
    void noFlagOrOutputFieldIsLost(String row) {
        List<String> cells = List.of(row.split("\t", -1));
        Outcome run = Outcome.fed(INPUT, cells.get(0));
        assertEquals(0, run.status(), run.err());
        String output = run.out().strip();
        for (String expected : cells.subList(1, cells.size())) {
            assertTrue(
                    Pattern.compile(expected, Pattern.MULTILINE).matcher(output).find(),
                    "sieve " + cells.get(0) + " no longer prints " + expected);
        }
    }
}

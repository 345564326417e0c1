package org.sieveatlas.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PackagesTest {
    /** Each package may use only those before it, so there is no cycle. */
    private static final List<String> ORDER = List.of("output", "arguments", "input", "plan", "commands", "cli");

    private static final Pattern USE = Pattern.compile("org\\.sieveatlas\\.(?:cli\\.)?([a-z]+)\\.[A-Z]");

    @Test
    void eachPackageUsesOnlyThoseBeneathIt() throws IOException {
        try (Stream<Path> files = Files.walk(Outcome.ROOT.resolve("cli/src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                int level = ORDER.indexOf(file.getParent().getFileName().toString());
                assertTrue(level >= 0, file + " is in a package that has no place in the order");
                USE.matcher(Files.readString(file))
                        .results()
                        .forEach(use -> assertTrue(ORDER.indexOf(use.group(1)) <= level, file + ": " + use.group()));
            }
        }
    }
}

package org.sieveatlas.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sieveatlas.benchmarks.peers.Peers;
import picocli.CommandLine;

class ReleasedFlagsTest {
    private static final Path ROOT = Path.of(System.getProperty("atlas.root"));
    private static final Path LIST = ROOT.resolve("common/released/bench.txt");

    static List<String> commandLines() throws IOException {
        return Files.readAllLines(LIST).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("commandLines")
    void noFlagOfBenchIsLost(String line, @TempDir Path folder) {
        boolean peers = line.startsWith("peers ");
        String[] arguments = Stream.of(line.split(" ", -1))
                .skip(peers ? 1 : 0)
                .map(word -> word.equals("FILE") ? LIST.toString() : word.equals("FOLDER") ? folder.toString() : word)
                .toArray(String[]::new);
        StringWriter output = new StringWriter();
        CommandLine command = peers ? new CommandLine(new Peers(ROOT)) : Bench.commandLine();
        command.setOut(new PrintWriter(output)).setErr(new PrintWriter(output));
        assertEquals(0, command.execute(arguments), output::toString);
    }
}

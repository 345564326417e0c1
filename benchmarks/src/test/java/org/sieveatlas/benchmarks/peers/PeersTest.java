package org.sieveatlas.benchmarks.peers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sieveatlas.benchmarks.peers.ContestResult.Entry;
import org.sieveatlas.benchmarks.peers.Referee.Lap;
import org.sieveatlas.benchmarks.results.ResultStore;
import picocli.CommandLine;

class PeersTest {
    private static final PrintWriter SILENCE = new PrintWriter(Writer.nullWriter());

    @TempDir
    Path root;

    static Stream<String> javaEntrants() {
        return Contest.all().stream()
                .filter(contest -> contest.kind() == Contest.Kind.JAVA)
                .flatMap(contest -> contest.entrants().stream())
                .map(Contest.Entrant::id)
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("javaEntrants")
    void everyEntrantCountsRightly(String entrant) {
        assertEquals(168, Solver.work(entrant, 0, 1000).getAsLong());
        if (!entrant.equals(Solver.BIG_INTEGER)) {
            assertEquals(664_579, Solver.work(entrant, 0, 10_000_000).getAsLong());
        }
    }

    @Test
    void entrantsAlternate() throws IOException, InterruptedException {
        List<String> order = new ArrayList<>();
        Referee.Track track = (contest, entrant) -> {
            order.add(entrant.id());
            return new Lap("7", order.size());
        };
        List<Entry> entries = Referee.judge(Contest.named("java-1e8"), 2, track, SILENCE);
        assertEquals(List.of("eratosthenes-tuned", "rings", "eratosthenes-tuned", "rings"), order);
        assertEquals(List.of(2.0, 4.0), entries.get(1).nanos());
    }

    @Test
    void aWrongAnswerHasNoTime() {
        Referee.Track track = (contest, entrant) -> new Lap(entrant.id().equals("rings") ? "8" : "7", 1);
        IOException failure =
                assertThrows(IOException.class, () -> Referee.judge(Contest.named("java-1e8"), 1, track, SILENCE));
        assertEquals("in java-1e8, rings counts 8 but eratosthenes-tuned counts 7", failure.getMessage());
    }

    @Test
    void aRatioIsTheMedianOfPairsAndNotTheRatioOfMedians() {
        Entry ours = new Entry("a", "a", List.of(1.0, 4.0, 9.0));
        assertEquals(1.0, ours.ratio(new Entry("b", "b", List.of(1.0, 8.0, 3.0))));
    }

    @Test
    void measuresAndStoresOnlyTheChosenContest() {
        CommandLine command = new CommandLine(new Peers(root)).setOut(SILENCE).setErr(SILENCE);
        assertEquals(0, command.execute("java-1e5", "--rounds", "1"));
        ResultStore store = ResultStore.ofCheckout(root);
        ContestResult result =
                ContestResult.read(store, Contest.named("java-1e5")).orElseThrow();
        assertEquals(3, result.entries().size());
        assertEquals(1, result.rounds());
        assertEquals(Optional.empty(), ContestResult.read(store, Contest.named("ladder")));
    }

    @ParameterizedTest
    @CsvSource({"lader, 'lader'", "--rounds=0, not 0", "--jar=absent.jar, absent.jar"})
    void refusesBadArguments(String argument, String expected) {
        StringWriter errors = new StringWriter();
        assertEquals(
                2,
                new CommandLine(new Peers(root)).setErr(new PrintWriter(errors)).execute(argument));
        assertTrue(errors.toString().contains(expected), errors.toString());
    }
}

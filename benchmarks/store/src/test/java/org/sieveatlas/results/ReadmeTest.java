package org.sieveatlas.results;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sieveatlas.results.Contest.Rival;

/** Holds the README's figures to the committed results. A failure gives the sentence to put there. */
class ReadmeTest {
    private static final Path ROOT = Path.of(System.getProperty("atlas.root"));

    @ParameterizedTest
    @EnumSource(names = {"PRIMESIEVE", "PRIMECOUNT"})
    void quotesTheStoredRacesAndTheirProcessor(Rival rival, @TempDir Path scratch)
            throws IOException, InterruptedException {
        Optional<ResultStore> committed = CommittedResults.copy(ROOT, scratch);
        assumeTrue(committed.isPresent(), "only Git can tell our results from a reader's own");
        String readme = Files.readString(ROOT.resolve("README.md")).replaceAll("\\s+", " ");
        List<ContestResult> races = Contest.against(rival).stream()
                .flatMap(contest -> committed.get().contest(contest).stream())
                .toList();
        List<String> quoted = Pattern.compile("In \\d+ races with " + rival.word() + ".*? times as long\\.")
                .matcher(readme)
                .results()
                .map(MatchResult::group)
                .toList();
        assertEquals(races.isEmpty() ? List.of() : List.of(sentence(races)), quoted, "README.md");
    }

    private static String sentence(List<ContestResult> races) {
        DoubleSummaryStatistics ratios = races.stream()
                .mapToDouble(race ->
                        race.entries().get(0).over(race.entries().get(1)).value())
                .summaryStatistics();
        return "In " + races.size() + " races with "
                + distinct(races, race -> race.entries().get(1).label()) + " on "
                + distinct(races, race -> race.provenance().machine().cpu()) + ", the command takes from "
                + Units.ratio(ratios.getMin()) + " to " + Units.ratio(ratios.getMax()) + " times as long.";
    }

    private static String distinct(List<ContestResult> races, Function<ContestResult, String> part) {
        return races.stream().map(part).distinct().collect(joining(" and "));
    }
}

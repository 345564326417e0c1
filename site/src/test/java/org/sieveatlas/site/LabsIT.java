package org.sieveatlas.site;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sieveatlas.testkit.processes.Processes.Outcome;

/** Runs the labs of the built site as a student would. */
@Tag("ci")
@Execution(ExecutionMode.CONCURRENT)
class LabsIT {
    private static final Path ROOT = Path.of(System.getProperty("atlas.root"));
    private static final Path SITE = ROOT.resolve("site/target/site");

    @ParameterizedTest
    @MethodSource("org.sieveatlas.site.ProgramsIT#lessons")
    void eachLessonHasALabWhoseStarterFailsAndWhoseSolutionPasses(String address) throws Exception {
        Document page = Jsoup.parse(SITE.resolve(address));
        String name = page.expectFirst(".lab a[download]").attr("download");
        Path starter = SITE.resolve("labs/" + name);
        assertFalse(Files.readString(starter).contains("Solution"));
        Outcome unsolved = JavaCommand.run(starter.toString());
        assertEquals(1, unsolved.status(), unsolved.out());
        assertTrue(unsolved.out().startsWith("Not solved yet. For "), unsolved.out());

        Outcome solved = JavaCommand.run(SITE.resolve("labs/solutions/" + name).toString());
        assertEquals(0, solved.status(), solved.out());
        assertTrue(solved.out().endsWith("Solved."), solved.out());

        long wrongAnswers = wrongAnswers().stream()
                .filter(row -> row.startsWith(name + "\t"))
                .count();
        assertTrue(wrongAnswers >= 2, name + " needs two rows in wrong-answers.tsv");
        assertEquals(
                List.of(),
                page.select(".exercise:not(:has(.lab)) > .title:not(:matches([(](easy|medium|hard)[)]$))")
                        .eachText(),
                "exercises with no rating");
    }

    static List<String> wrongAnswers() throws IOException {
        return Files.readAllLines(ROOT.resolve("course/test/labs/wrong-answers.tsv")).stream()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("wrongAnswers")
    void aWrongAnswerIsToldWhy(String row, @TempDir Path folder) throws Exception {
        List<String> cells = List.of(row.split("\t", -1));
        String source = Files.readString(SITE.resolve("labs/solutions/" + cells.get(0)));
        for (int i = 2; i < cells.size(); i += 2) {
            int at = source.indexOf(cells.get(i));
            assertTrue(0 <= at && at < source.indexOf("The checker. You need not"), "no " + cells.get(i));
            source = source.substring(0, at)
                    + cells.get(i + 1)
                    + source.substring(at + cells.get(i).length());
        }
        Outcome outcome = JavaCommand.run(
                Files.writeString(folder.resolve(cells.get(0)), source).toString());
        assertEquals(1, outcome.status(), outcome.out());
        assertTrue(outcome.out().contains(cells.get(1)), outcome.out());
    }
}

package org.sieveatlas.site.measured;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.benchmarks.results.ProbeCost;
import org.sieveatlas.benchmarks.results.ProbeCost.Pair;
import org.sieveatlas.site.Pages;

/** Gives experiments sieves and figures on both sides of their thresholds, since a verdict must be able to turn. */
class ExperimentsTest {
    private static final String LINEAR = "pritchard-linear";

    private Lab lab;

    @BeforeEach
    void measureTheBaseline(@TempDir Path root) {
        lab = new Lab(root).with(Results.BASELINE, Lab.HERE, 6, 6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no-repeats | eratosthenes-classic,gries-misra-lazy      | Holds              | make 0 repeats
            no-repeats | gries-misra-lazy,eratosthenes-classic      | Fails              | make 1,200,547 repeats
            credit     | pritchard-linear,gries-misra-guarded,euler | Fails, Holds       | They part at crossing 2
            credit     | gries-misra-lazy,gries-misra-guarded,euler | Holds, Fails       | They do
            byte       | eratosthenes-byte,pritchard-linear         | Fails, Holds       | Crossings 14,999
            iterations | gries-misra-guarded                        | Holds, Holds       | 10 8 0.800
            divisions  | pritchard-cofactor,pritchard-linear        | Holds, Open        | one does
            divisions  | pritchard-linear,pritchard-cofactor        | Fails, Open        | none does
            buffer     | mairson,euler,gries-misra-doubly           | Holds, Open, Open  | 499,999
            buffer     | gries-misra-doubly,euler,mairson           | Fails, Open, Open  | buffers 499,999
            """)
    void judgesByCounting(String name, String ids, String stamps, String evidence) {
        Element experiment = run(name, ids.split(","));
        assertEquals(stamps, stamps(experiment));
        assertTrue(experiment.text().contains(evidence), experiment::text);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3   | 3  | Holds, Fails     | It is, at every n.
            6   | 7  | Fails, Holds     | It is not, at any n.
            3   | 6  | In part, In part | It is so only at 10⁸.
            12  | 12 | Fails, Fails     | between 0.67 and 1.5
            4.1 | 6  | Fails, Holds     | At 10⁸ the error bars reach across
            """)
    void judgesARaceAtEachSize(double atLargest, double atSmaller, String stamps, String evidence) {
        lab.with(LINEAR, Lab.HERE, atLargest, atSmaller);
        Element experiment = run("speed", LINEAR, Results.BASELINE);
        assertEquals(stamps, stamps(experiment));
        assertTrue(experiment.text().contains(evidence), experiment::text);
    }

    @Test
    void leavesARaceOpenWithoutComparableResults() {
        Element unmeasured = run("speed", LINEAR, Results.BASELINE);
        assertEquals("Open, Open", stamps(unmeasured));
        assertTrue(unmeasured.text().contains("./bench pritchard-linear"));

        lab.with(LINEAR, Lab.NEWER_JDK, 3, 3);
        assertEquals("Open, Open", stamps(run("speed", LINEAR, Results.BASELINE)));
    }

    @ParameterizedTest
    @CsvSource({"5, 'Holds, Holds'", "7, 'Holds, Fails'"})
    void ranksTheWheelAmongTheReadableSieves(double pace, String stamps) {
        lab.with("pritchard-wheel", Lab.HERE, pace).with("pritchard-linear-wheel", Lab.HERE, 1);
        assertEquals(stamps, stamps(run("wheel", "pritchard-wheel")));
    }

    @ParameterizedTest
    @CsvSource({"8, Holds", "10, Fails"})
    void callsALineLevelWithinHalfAgain(double atLargest, String stamp) {
        lab.with(LINEAR, Lab.HERE, atLargest, 6);
        assertEquals(stamp, stamps(run("linear-time", LINEAR, LINEAR, LINEAR, LINEAR)));
    }

    @ParameterizedTest
    @CsvSource({"97, Holds", "100, Open", "104, Fails"})
    void judgesTheProbeByItsWholeInterval(int leastPercent, String stamp) {
        List<Pair> pairs = IntStream.range(0, 6)
                .mapToObj(i -> new Pair(leastPercent + i, 100, 120.0 + 2 * i))
                .toList();
        lab.store.save(new ProbeCost(Results.BASELINE, Lab.on(Lab.HERE), false, 100_000, pairs));
        Element experiment = run("idle-probe");
        assertEquals(stamp, stamps(experiment));
        assertEquals("+25.0%", experiment.select("td").last().text(), "the cost of placement");
    }

    private Element run(String name, String... ids) {
        return Experiments.run(lab.results(), Pages.at("claims.html"), name, List.of(ids));
    }

    private static String stamps(Element experiment) {
        return String.join(", ", experiment.select(".stamp").eachText());
    }
}

package org.sieveatlas.site.claims;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;
import static org.sieveatlas.site.measured.MadeUpResults.HERE;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.results.ProbeCost;
import org.sieveatlas.results.ResultStore;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.Pages;
import org.sieveatlas.site.measured.MadeUpResults;
import org.sieveatlas.site.measured.MeasuredSieve;
import org.sieveatlas.site.measured.Results;

/** Gives experiments sieves and results on both sides of their thresholds, since a verdict must be able to turn. */
class ExperimentsTest {
    private static final String LINEAR = "pritchard-linear";
    private static final Page PAGE = Pages.at("claims.html");

    private MadeUpResults stored;

    @BeforeEach
    void measureTheBaseline(@TempDir Path root) {
        stored = new MadeUpResults(root).with(Results.BASELINE, HERE, 6, 6, 6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no-repeats | gries-misra-lazy | Holds             | make 0 repeats
            credit     | ''               | Fails, Holds      | differ at crossing 2
            byte       | ''               | Holds, Fails      | Crossings 14,999
            iterations | ''               | Holds             | 10 8 0.800
            divisions  | ''               | Holds, Open       | one does
            buffer     | ''               | Holds, Open, Open | 499,999
            one-liner  | ''               | Holds, Holds      | 10² 411 181 104 104
            """)
    void judgesByCounting(String name, String id, String stamps, String evidence) {
        Element experiment = id.isEmpty() ? run(name) : run(name, id);
        assertEquals(stamps, stamps(experiment));
        assertTrue(experiment.text().contains(evidence), experiment::text);
    }

    @Test
    void aCountedVerdictTurnsForASieveOfWhichItIsUntrue() {
        Function<String, MeasuredSieve> the = stored.results()::get;
        MeasuredSieve classic = the.apply(Results.BASELINE);
        MeasuredSieve doubly = the.apply("gries-misra-doubly");
        assertEquals(
                "Fails",
                stamps(GriesMisraClaims.noRepeats(PAGE, List.of(classic), classic)
                        .element()));
        assertEquals(
                "Fails, Open, Open",
                stamps(GriesMisraClaims.buffer(PAGE, doubly, doubly, the.apply("mairson"))
                        .element()));
        assertEquals(
                "Holds, Fails",
                stamps(LinearSieveClaims.credit(PAGE, doubly, the.apply("gries-misra-guarded"), classic)
                        .element()));
        assertEquals(
                "Fails, Open",
                stamps(LinearSieveClaims.divisions(the.apply(LINEAR), classic).element()));
        assertEquals(
                "Fails, Fails",
                stamps(ONeillClaims.oneLiner(classic, the.apply("turner"), classic)
                        .element()));
    }

    /** The times are for 10^7 and 10^6. At 10^8, which the article does not recommend, the sieve is always quick. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3   | 3  | Holds, Fails     | It is so at 10⁶ and 10⁷.
            6   | 7  | Fails, Holds     | It is not so at 10⁶ and 10⁷.
            3   | 6  | In part, In part | It is so at 10⁷. It is not so at 10⁶.
            12  | 12 | Fails, Fails     | between 0.67 and 1.5
            4.1 | 6  | Fails, Open      | too near the threshold to tell at 10⁷
            3.8 | 3  | Open, Fails      | too near the threshold to tell at 10⁷
            3.7 | 3  | Holds, Fails     | It is so at 10⁶ and 10⁷.
            """)
    void leavesOpenWhatTheErrorBarsCouldTurn(double larger, double smaller, String stamps, String evidence) {
        stored.with(LINEAR, HERE, 1, larger, smaller);
        Element experiment = run("speed");
        assertEquals(stamps, stamps(experiment));
        assertTrue(experiment.text().contains(evidence), experiment::text);
    }

    @Test
    void leavesARaceOpenWithoutComparableResults() {
        assertEquals("Open, Open", stamps(run("speed")));
        assertTrue(run("speed").text().contains("./bench pritchard-linear"));

        stored.with(LINEAR, MadeUpResults.NEWER_JDK, 3, 3);
        assertEquals("Open, Open", stamps(run("speed")));
    }

    @ParameterizedTest
    @CsvSource({"5, Holds", "7.5, Open", "9, Fails"})
    void setsTheWheelAgainstReadableSievesOnly(double time, String stamp) {
        stored.with("pritchard-wheel", HERE, time).with("pritchard-linear-wheel", HERE, 1);
        assertEquals("Holds, " + stamp, stamps(run("wheel")));
    }

    /** The classic sieve is the best rival, but Euler's may only have had a slower machine. */
    @ParameterizedTest
    @CsvSource({"5, Open", "9, Fails"})
    void theWheelDoesNotLeadARivalFromAnotherMachine(double time, String stamp) {
        stored.with("pritchard-wheel", HERE, time).with("euler", MadeUpResults.NEWER_JDK, 20);
        assertEquals("Holds, " + stamp, stamps(run("wheel")));
    }

    @ParameterizedTest
    @CsvSource({"8, Holds", "9, Open", "10, Fails"})
    void callsALineFlatWithinHalfAgain(double atLargest, String stamp) {
        stored.with("gries-misra-lazy", HERE, atLargest, 6, 6, 6, 6);
        assertEquals(stamp, stamps(run("linear-time", "gries-misra-lazy")));
    }

    @ParameterizedTest
    @CsvSource({"3, Holds", "6, Fails"})
    void racesAtkinAgainstEratosthenes(double time, String stamp) {
        stored.with("atkin", HERE, time, time);
        assertEquals(stamp, stamps(run("atkin-speed", Results.BASELINE)));
    }

    @ParameterizedTest
    @CsvSource({"68, Open", "97, Holds", "100, Open", "104, Fails"})
    void judgesTheProbeByItsWholeInterval(int leastPercent, String stamp) {
        List<ProbeCost.Pair> pairs = IntStream.range(0, 6)
                .mapToObj(i -> new ProbeCost.Pair(leastPercent + i, 100, null))
                .toList();
        stored.store().save(new ProbeCost(Results.BASELINE, MadeUpResults.on(HERE), false, 100_000, pairs));
        assertEquals(stamp, stamps(run("idle-probe")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            no-repeats  | mairson | about a version of Gries and Misra's sieve, and mairson is not one
            optimised   | euler   | about a sieve of Eratosthenes, and euler is not one
            atkin-speed | atkin   | atkin is not one
            byte        | euler   | names its own sieves
            """)
    void refusesASieveInTheWrongRole(String name, String id, String complaint) {
        String message = assertThrows(IllegalArgumentException.class, () -> run(name, id))
                .getMessage();
        assertTrue(message.contains(complaint), message);
    }

    @Test
    void theStoredCostsOfThePlainSieveOfAtkinDoNotPassForSublinear() {
        ResultStore store = ResultStore.ofCheckout(Path.of(System.getProperty("atlas.root")));
        Results real = new Results(Catalog.load(), store, damage -> fail(damage));
        assertEquals(
                "Holds, Fails",
                stamps(AtkinClaims.work(real.get("atkin"), real.get("atkin-segmented"))
                        .element()));
    }

    @Test
    void listsPublishedClaimsApartFromOurOwnQuestions() {
        Element article =
                new Element("article").appendChild(Verdict.summary("published")).appendChild(Verdict.summary("ours"));
        article.appendElement("div")
                .addClass("sect1")
                .appendChild(new Element("h2").id("byte"))
                .appendChild(run("byte"));
        Verdict.fillSummaries(article);
        assertEquals(
                List.of(
                        "HoldsThe benchmark finds 1899 primes. BYTE, 1981",
                        "FailsBYTE's 1899 is the number of primes up to 16,383."),
                article.select(".verdict-summary").eachText());
    }

    private Element run(String name, String... ids) {
        return Experiments.find(stored.results(), PAGE, name, List.of(ids)).element();
    }

    private static String stamps(Element experiment) {
        return String.join(", ", experiment.select(".stamp").eachText());
    }
}

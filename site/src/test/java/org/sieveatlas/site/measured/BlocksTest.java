package org.sieveatlas.site.measured;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.benchmarks.results.Machine;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.Pages;

class BlocksTest {
    private static final Page PAGE = Pages.at("comparison.html");

    private Lab lab;

    @BeforeEach
    void measureTheBaseline(@TempDir Path root) {
        lab = new Lab(root).with(Results.BASELINE, Lab.HERE, 8, 2);
    }

    @Test
    void setsASieveBesideTheBaselineAndItsFamilysFastest() {
        lab.with("euler", Lab.HERE, 16).with("mairson", Lab.HERE, 10).with("mairson-backward", Lab.HERE, 4);
        Element block = sieveBlock("euler");
        assertEquals(
                List.of(
                        "10⁸ 1.6 s ±5% 16 ns 95 MiB 191 MiB 50,000,000 0.50",
                        "10⁸ 800 ms 2.0× 95 MiB 50,000,000 400 ms 4.0× 95 MiB 50,000,000"),
                block.select("tbody tr").eachText());
        assertEquals(
                List.of("sieves/eratosthenes-classic.html", "sieves/mairson-backward.html"),
                block.select(".groups a").eachAttr("href"));
        assertTrue(block.expectFirst(".source").text().contains("Usual CPU, 2 cores, 24 GiB, Linux amd64, JDK 17"));
        assertTrue(block.select(".mixed").isEmpty());
    }

    @Test
    void givesTheCommandForASieveWithNoResults() {
        assertEquals(
                "euler is not measured yet. Run ./bench euler and build the site again.",
                sieveBlock("euler").text());
        Element table = comparison("table");
        assertEquals(Catalog.load().sieves().size(), table.select("tbody tr").size());
        assertTrue(table.expectFirst(".not-measured code").text().contains(" euler"));
    }

    @Test
    void warnsWhereverMachinesMix() {
        lab.with("euler", Lab.NEWER_JDK, 16);
        for (Element figure : List.of(
                comparison("table"),
                comparison("time"),
                sieveBlock("euler").select("figure").get(1),
                sieveBlock("euler").select("figure").get(2))) {
            String warning = figure.expectFirst("figcaption .mixed").text();
            assertTrue(
                    warning.contains("JDK 25: euler.") && warning.contains("JDK 17: eratosthenes-classic."), warning);
        }
    }

    @Test
    void keepsTextFromAResultFileAsText() {
        lab.with("euler", new Machine("<img src=x>", 1, 1, "os", "jdk"), 16);
        assertFalse(sieveBlock("euler").outerHtml().contains("<img"));
    }

    @Test
    void placesPointsOnLogarithmicAxes() {
        // The axis runs from 1 to 10, so 2 is log 2 = 30.1% of the way up, and 8 is three times as high.
        Element line = comparison("time").expectFirst("[data-sieve]");
        assertEquals(List.of("0.0%", "100.0%"), line.select("circle").eachAttr("cx"));
        assertEquals(List.of("69.9%", "9.7%"), line.select("circle").eachAttr("cy"));
    }

    @Test
    void drawsEveryPartBeforeAnythingIsMeasured(@TempDir Path empty) {
        lab = new Lab(empty);
        for (String part : List.of("table", "time", "memory", "crossings", "growth")) {
            assertTrue(comparison(part).text().contains("not measured yet"), part);
        }
    }

    @Test
    void reportsADamagedFileAndCarriesOn() throws IOException {
        Files.writeString(lab.store.folder().resolve("sieves/euler.json"), "{");
        List<String> damage = new ArrayList<>();
        Results results = new Results(Catalog.load(), lab.store, damage::add);
        assertEquals(1, damage.size());
        assertTrue(damage.get(0).contains("euler.json is damaged"), damage::toString);
        assertTrue(results.get(Results.BASELINE).result().isPresent());
    }

    private Element sieveBlock(String id) {
        return new SieveBlock(lab.results(), PAGE).of(id);
    }

    private Element comparison(String part) {
        return new Comparison(lab.results(), PAGE).part(part, List.of(Results.BASELINE));
    }
}

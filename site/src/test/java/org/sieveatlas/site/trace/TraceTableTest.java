package org.sieveatlas.site.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.site.HybridSieve;

class TraceTableTest {
    private static Element trace(String id, int n) {
        return TraceTable.of(Catalog.load().get(id), n);
    }

    @Test
    void drawsTableOneOfThePaper() {
        List<Element> rows = trace("gries-misra-guarded", 27).select(".trace-grid tbody tr");
        assertEquals(11, rows.size());
        Element row = rows.get(7);
        assertEquals("3 3", row.select("th").text());
        assertEquals(
                "2 3 5 7 9 11 13 15 17 19 21 23 25 27",
                String.join(" ", row.select("td").eachText()));
        assertEquals("9 27", row.select("mark").text());
    }

    @Test
    void givesOtherSievesARowForEachRoundAndMarksRepeats() {
        Element trace = trace("eratosthenes-classic", 30);
        assertEquals(
                List.of("2", "2 … 15", "3", "3 … 10", "5", "5, 6"),
                trace.select(".trace-list tbody th").eachText());
        assertEquals("12 18 24 30 30", trace.select(".trace-list .again").text());
        assertEquals("12 18 24 30 30", trace.select(".trace-grid .again").text());
    }

    @Test
    void namesThePhasesAndGivesTheReasonsOfASieveThatDoesMoreThanCross() {
        Element trace = TraceTable.of(new HybridSieve(), 25);
        assertEquals(
                List.of("Sieve a little", "Test the <survivors>"),
                trace.select(".phase").eachText());
        assertEquals(
                List.of("the small prime 2", "the small prime 3"),
                trace.select("tbody th").eachText());
        assertEquals(
                "Tests 2, 3, 5, 7, 11, 13, 17, 19, 23, 25",
                trace.select(".tested").text());
        assertEquals(
                "−25 A prime would leave 2, and 25 leaves 7",
                trace.select("div:has(> .off)").text());
    }

    @Test
    void leavesOutAGridThatWouldNotFit() {
        Element trace = trace("eratosthenes-classic", 100);
        assertTrue(trace.select(".trace-grid").isEmpty());
        assertEquals(4, trace.select(".trace-list tbody tr").size());
    }
}

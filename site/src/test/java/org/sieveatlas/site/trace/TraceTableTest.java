package org.sieveatlas.site.trace;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;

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
    void refusesASieveThatTheTableWouldMisrepresent() {
        assertEquals(
                "atkin does not cross each composite exactly once",
                assertThrows(IllegalArgumentException.class, () -> trace("atkin", 27))
                        .getMessage());
    }
}

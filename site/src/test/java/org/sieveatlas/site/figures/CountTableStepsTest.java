package org.sieveatlas.site.figures;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class CountTableStepsTest {
    @Test
    void theTableExplainsEachSubtraction() {
        Element figure = CountTableSteps.draw(new Arguments(List.of("100")));
        assertEquals("100 99 50 34 28 25", figure.select("[data-v=100]").text());
        assertEquals(
                List.of(
                        "Round of 7: S(100) − (S(14) − S(6)) = 28 − (6 − 3) = 25.",
                        "Round of 7: S(50) − (S(7) − S(6)) = 16 − (4 − 3) = 15."),
                figure.select("td[data-prime=7]").eachAttr("title"));
    }
}

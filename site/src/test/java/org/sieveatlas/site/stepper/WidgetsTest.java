package org.sieveatlas.site.stepper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;

class WidgetsTest {
    @Test
    void refusesAWidgetThatTheBrowserCouldNotStart() {
        assertEquals("give the ids of the sieves, in the brackets", refusal());
        assertEquals(
                "eratosthenes-tuned reports no single steps, so a page cannot run it",
                refusal("euler", "eratosthenes-tuned"));
    }

    private static String refusal(String... ids) {
        return assertThrows(IllegalArgumentException.class, () -> Widgets.stepped(List.of(ids), Catalog.load()))
                .getMessage();
    }
}

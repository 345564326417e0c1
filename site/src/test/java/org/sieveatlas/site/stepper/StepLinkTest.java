package org.sieveatlas.site.stepper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;

class StepLinkTest {
    private static String query(String moment) {
        return StepLink.query(Catalog.load().get("eratosthenes-classic"), 30, moment);
    }

    private static String refusal(String moment) {
        return assertThrows(IllegalArgumentException.class, () -> query(moment)).getMessage();
    }

    @Test
    void namesAMomentThatTheRunHas() {
        assertEquals("?n=30&round=5", query("round 5"));
        assertEquals("?n=30&cross=30&nth=3", query("cross 30 #3"));
        assertEquals("?n=30&prime=29", query("prime 29"));
        assertEquals("?n=30&step=end", query("end"));
    }

    @Test
    void refusesAnyOther() {
        for (String moment : List.of("round 7", "cross 13", "cross 30 #4", "phase 1")) {
            assertEquals("the run to 30 has no step '" + moment + "'", refusal(moment));
        }
        assertTrue(refusal("jump 3").startsWith("'jump 3' is no moment"));
    }
}

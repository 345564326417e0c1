package org.sieveatlas.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Catalog;

class RoundTableTest {
    private static String table(String id, long n) {
        return RoundTable.rows(Catalog.load().get(id), n).stream()
                .map(row -> row.p() + "," + row.q() + row.crossed())
                .collect(Collectors.joining(" "));
    }

    @Test
    void givesTableOneOfThePaper() {
        assertEquals(
                "2,2[4, 8, 16] 2,3[6, 12, 24] 2,5[10, 20] 2,7[14] 2,9[18] 2,11[22] 2,13[26]"
                        + " 3,3[9, 27] 3,5[15] 3,7[21] 5,5[25]",
                table("gries-misra-guarded", 27));
    }

    @Test
    void givesEachMultipleItsOwnRow() {
        assertEquals("2,2[4] 2,3[6] 2,4[8] 3,3[9]", table("eratosthenes-classic", 9));
    }

    @Test
    void hasNoRowsWithoutComposites() {
        assertEquals("", table("eratosthenes-classic", 3));
    }
}

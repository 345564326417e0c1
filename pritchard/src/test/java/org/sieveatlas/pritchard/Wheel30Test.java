package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Wheel30Test {
    @ParameterizedTest
    @ValueSource(longs = {0, 536_870_880, 2_147_483_640, 8_053_063_650L, 63_999_999_990L})
    void numbersTheSpokesInOrderOnBothSidesOfEachOverflow(long turnStart) {
        long spokes = turnStart / 30 * 8;
        for (long x = turnStart; x < turnStart + 90; x++) {
            if (x % 2 != 0 && x % 3 != 0 && x % 5 != 0) {
                assertEquals(spokes, Wheel30.spoke(x));
                assertEquals(x, Wheel30.number(spokes++));
            }
            assertEquals(spokes, Wheel30.spokesUpTo(x), "the spokes up to " + x);
        }
    }
}

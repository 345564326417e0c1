package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedWheelTest {
    @ParameterizedTest
    @CsvSource({"0, 1, 2", "1, 2, 3", "2, 6, 5", "3, 30, 7", "4, 210, 11", "5, 2310, 13", "6, 30030, 17"})
    void stepsThroughTheCoprimeNumbers(int k, int length, int nextPrime) {
        FixedWheel wheel = new FixedWheel(k);
        long x = 1;
        for (long coprime : Numbers.where(2, 2L * length + 1, y -> Numbers.lp(y) >= nextPrime)) {
            assertEquals(coprime - x, wheel.gap(wheel.position(x)));
            assertEquals(coprime % length, wheel.turn(wheel.position(x)));
            while (x < coprime) {
                assertEquals(coprime, wheel.ceiling(++x));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "2, 6", "3, 30", "4, 210", "5, 2310", "6, 30030", "7, 510510", "8, 9699690", "9, 223092870"})
    void growsAtEachPrimorial(int k, int primorial) {
        assertEquals(primorial, FixedWheel.length(k));
        assertEquals(k - 1, FixedWheel.primesWithin(primorial - 1));
        assertEquals(k, FixedWheel.primesWithin(primorial));
    }

    @Test
    void theLargestRootGetsNinePrimes() {
        assertEquals(9, FixedWheel.primesWithin(Integer.MAX_VALUE));
    }
}

package org.sieveatlas.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FactorTableTest {
    private final FactorTable table = new TrialDivision().factorTable(Integer.MAX_VALUE);

    @Test
    void factorsWithRepeatsAndWithExponents() {
        assertArrayEquals(new int[] {2, 2, 2, 3, 3, 5}, table.primeFactors(360));
        assertEquals("[2^3, 3^2, 5]", table.primePowers(360).toString());
        assertEquals("[2^30]", table.primePowers(1 << 30).toString());
        assertEquals("[2147483647]", table.primePowers(Integer.MAX_VALUE).toString());
        assertEquals("[]", table.primePowers(1).toString());
    }

    @Test
    void divisorsMatchTheirDefinition() {
        IntStream.rangeClosed(1, 1_000)
                .forEach(x -> assertArrayEquals(
                        IntStream.rangeClosed(1, x).filter(d -> x % d == 0).toArray(), table.divisors(x)));
        assertEquals(1_600, table.divisors(2_095_133_040).length);
    }

    @Test
    void zeroHasNoFactorisation() {
        assertThrows(IllegalArgumentException.class, () -> table.primeFactors(0));
    }
}

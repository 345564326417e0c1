package org.sieveatlas.mairson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

/** Checks that a round removes its products from the top down, each while its cofactor is still in the list. */
class BackwardChecker extends ListChecker {
    BackwardChecker(int n) {
        super(n);
    }

    @Override
    void checkCrossing(long x) {
        assertEquals(due.last(), x, where("the largest product left"));
        assertTrue(inList(x / p), where("the cofactor of " + x));
    }
}

package org.sieveatlas.testkit.runner;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.testkit.checks.MemoryMeter;
import org.sieveatlas.testkit.laws.MemoryLaws;

/** A sieve is judged by what it holds, and a failure gives the figure to declare. */
class GarbageTest {
    private final MemoryLaws laws = new MemoryLaws() {};

    private static long figureIn(Executable law) {
        String message = assertThrows(AssertionError.class, law).getMessage();
        return Long.parseLong(message.replaceFirst(".* holds (\\d+).*", "$1"));
    }

    /** It holds about 140 bytes for each prime, and one number in 11 is prime. */
    @Test
    void lazyListsPassWithWhatTheyHold() {
        IncrementalSieve sieve = new LazyListSieve(n -> 14 * n);
        long allocated = MemoryMeter.allocatedOnce(() -> sieve.count(300_000));
        assertTrue(allocated > 8 * sieve.description().bytesNeeded(300_000), "its garbage is only " + allocated);
        assertDoesNotThrow(() -> laws.declaresTheBytesThatItHolds(sieve));
        assertDoesNotThrow(() -> laws.iteratorHoldsOnlyWhatItNeedsSoFar(sieve));
    }

    @Test
    void theFigureForARunPassesOnceItIsDeclared() {
        long held = figureIn(() -> laws.declaresTheBytesThatItHolds(new LazyListSieve(n -> n)));
        assertDoesNotThrow(() -> laws.declaresTheBytesThatItHolds(new LazyListSieve(n -> held)));
    }

    @Test
    void soDoesTheFigureForAnIterator() {
        long held = figureIn(() -> laws.iteratorHoldsOnlyWhatItNeedsSoFar(new LazyListSieve(n -> 0)));
        assertDoesNotThrow(() -> laws.iteratorHoldsOnlyWhatItNeedsSoFar(new LazyListSieve(n -> held)));
    }
}

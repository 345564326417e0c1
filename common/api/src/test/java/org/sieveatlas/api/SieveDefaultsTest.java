package org.sieveatlas.api;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SieveDefaultsTest {
    private final WindowSieve windows = new TrialDivision();

    private final IncrementalSieve plain = new IncrementalSieve() {
        @Override
        public Description description() {
            return windows.description();
        }

        @Override
        public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
            windows.forEachPrime(stop, primes, probe);
        }

        @Override
        public PrimitiveIterator.OfLong iterator(Probe probe) {
            assertSame(Probe.NONE, probe);
            return LongStream.of(2, 3).iterator();
        }
    };

    @Test
    void countsAndCollects() {
        for (Sieve sieve : List.of(windows, plain)) {
            assertEquals(168, sieve.count(1_000));
            assertEquals(997, sieve.primes(1_000)[167]);
            assertArrayEquals(new long[] {2, 3, 5, 7}, sieve.primes(7));
        }
        assertEquals(2, plain.iterator().nextLong());
    }

    @Test
    void countsAndCollectsAWindow() {
        assertEquals(3, windows.count(11, 17));
        assertArrayEquals(new long[] {11, 13, 17}, windows.primes(11, 17));
        assertArrayEquals(new long[0], windows.primes(17, 11));
    }

    @Test
    void aTraceHearsPrimesAndCrossingsInOrder() {
        List<String> steps = new ArrayList<>();
        plain.trace(6, new Probe() {
            @Override
            public void prime(long p) {
                steps.add("prime " + p);
            }

            @Override
            public void cross(long x, long p) {
                steps.add("cross " + x);
            }
        });
        assertEquals(List.of("prime 2", "prime 3", "cross 4", "prime 5", "cross 6"), steps);
    }

    @Test
    void tooManyPrimesForAnArrayAreRefusedAtOnce() {
        String message = assertThrows(IllegalArgumentException.class, () -> plain.primes(1L << 40))
                .getMessage();
        assertTrue(message.contains("[0, 1099511627776]") && message.contains("use forEachPrime"), message);
    }

    @Test
    void aWindowNeedsNoMoreThanARunToItsStop() {
        assertEquals(windows.description().bytesNeeded(100), windows.bytesNeeded(50, 100));
        assertThrows(IllegalArgumentException.class, () -> windows.bytesNeeded(-1, 100));
    }
}

package org.sieveatlas.benchmarks.suites;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class HeapGaugeTest {
    private static final int MB = 1_000_000;

    /** The test runner's own threads come and go meanwhile. */
    private static final double TOLERANCE = MB;

    private final HeapGauge gauge = new HeapGauge();
    private byte[] held;

    @BeforeEach
    void start() {
        gauge.start();
    }

    @Test
    void seesAnArrayAndItsLargerCopyTogether() {
        held = new byte[10 * MB];
        gauge.read();
        held = Arrays.copyOf(held, 20 * MB);
        gauge.read();
        held = Arrays.copyOf(held, 40 * MB);
        gauge.read();
        assertEquals(60 * MB, (double) gauge.peakBytes(), TOLERANCE);
        assertEquals(70 * MB, (double) gauge.allocatedBytes(), TOLERANCE);
    }

    @Test
    void doesNotAddUpGarbage() {
        for (int i = 0; i < 10; i++) {
            held = new byte[10 * MB];
            held = null;
            gauge.read();
        }
        assertEquals(10 * MB, (double) gauge.peakBytes(), TOLERANCE);
        assertEquals(100 * MB, (double) gauge.allocatedBytes(), TOLERANCE);
    }
}

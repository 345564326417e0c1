package org.sieveatlas.eratosthenes.tuned;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.BitSet;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterleaverTest {
    /** One interleaver serves lengths that grow and shrink, on both sides of a whole block. */
    @ParameterizedTest
    @ValueSource(ints = {0xff, 0b0110_1101})
    void aClearBitOfAPlaneBecomesASetBitOfItsByte(int lanes) {
        SplittableRandom random = new SplittableRandom(lanes);
        Interleaver interleaver = new Interleaver();
        for (int planeWords : new int[] {1, 255, 256, 257, 600, 3}) {
            long[] words = random.longs(8L * planeWords).toArray();
            BitSet expected = new BitSet();
            for (int lane = 0; lane < 8; lane++) {
                if ((lanes >> lane & 1) != 0) {
                    long[] plane = random.longs(planeWords).toArray();
                    Interleaver.store(plane, planeWords, lane, words);
                    for (int i = 0; i < 64 * planeWords; i++) {
                        expected.set(8 * i + lane, (plane[i / 64] >>> i % 64 & 1) == 0);
                    }
                }
            }
            interleaver.interleave(words, planeWords, lanes);
            assertEquals(expected, BitSet.valueOf(words), planeWords + " words");
        }
    }
}

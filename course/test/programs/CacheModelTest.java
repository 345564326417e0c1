package programs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the model to the example and the exercises that the lesson on caches works by hand. */
class CacheModelTest {
    @ParameterizedTest
    @CsvSource({"100, 512, 104, 2", "255, 4, 306, 4", "255, 3, 306, 16", "255, 2, 306, 19"})
    void countsTheMissesOfTheClassicSieve(int n, int lines, long crossings, long misses) {
        CacheModel cache = new CacheModel(lines);
        cache.sieve(n);
        assertEquals(crossings, cache.accesses);
        assertEquals(misses, cache.misses);
    }

    @Test
    void outgrowingTheCacheMultipliesTheMissesButNotTheCrossings() {
        CacheModel fits = new CacheModel(512);
        CacheModel outgrows = new CacheModel(512);
        fits.sieve(30_000);
        outgrows.sieve(60_000);
        assertEquals(2, (double) outgrows.accesses / fits.accesses, 0.15);
        assertEquals(50, (double) outgrows.misses / fits.misses, 5);
    }

    @Test
    void finishingOneHalfBeforeTheOtherFetchesEachLineOnce() {
        CacheModel cache = new CacheModel(2);
        for (int half = 0; half < 2; half++) {
            for (int p : List.of(2, 3, 5, 7, 11, 13)) {
                for (int x = p * p; x < 256; x += p) {
                    if (x / 128 == half) {
                        cache.access(x);
                    }
                }
            }
        }
        assertEquals(306, cache.accesses);
        assertEquals(4, cache.misses);
    }
}

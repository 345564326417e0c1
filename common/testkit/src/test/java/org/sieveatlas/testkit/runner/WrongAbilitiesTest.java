package org.sieveatlas.testkit.runner;

import static org.sieveatlas.testkit.runner.Verdict.assertFails;

import java.util.Arrays;
import java.util.PrimitiveIterator;
import java.util.function.LongConsumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.WindowSieve;
import org.sieveatlas.testkit.Oracle;

/** Sieves that find the right primes from 0, but are wrong in a further ability. */
class WrongAbilitiesTest {
    @Test
    void windowThatDropsItsStart() {
        class Open extends Specimen implements WindowSieve {
            @Override
            public void forEachPrime(long start, long stop, LongConsumer primes, Probe probe) {
                LongConsumer afterStart =
                        p -> LongStream.of(p).filter(x -> x > start).forEach(primes);
                forEachPrime(stop, afterStart, probe);
            }
        }
        assertFails(new Open(), "windowsAddUp first at n = 2: the prime 2 is missing in the window [2, 2]");
    }

    @Test
    void tableOverwrittenByLargerFactors() {
        class Greatest extends Specimen implements FactoringSieve {
            @Override
            public FactorTable factorTable(long stop, Probe probe) {
                return new FactorTable() {
                    @Override
                    public int limit() {
                        return (int) stop;
                    }

                    @Override
                    public int leastPrimeFactor(int x) {
                        return (int) Oracle.greatestPrimeFactor(x);
                    }
                };
            }
        }
        assertFails(new Greatest(), "first at n = 6: the table splits 6 as 3 * 2");
    }

    @Test
    void iteratorThatSievesToAFixedBoundFirst() {
        class Eager extends Specimen implements IncrementalSieve {
            @Override
            public PrimitiveIterator.OfLong iterator(Probe probe) {
                LongStream.Builder primes = LongStream.builder();
                forEachPrime(10_000, primes, probe);
                return primes.build().iterator();
            }
        }
        assertFails(new Eager(), "runs ahead of its consumer first at n = 2: it has reached the number 10000");
    }

    @Test
    void iteratorThatAllocatesForItsLimit() {
        class Greedy extends Specimen implements IncrementalSieve {
            @Override
            public PrimitiveIterator.OfLong iterator(Probe probe) {
                long[] primes = Oracle.primes(0, 2_100);
                return Arrays.stream(Arrays.copyOf(primes, 1 << 16), 0, primes.length)
                        .iterator();
            }
        }
        assertFails(new Greedy(), "its iterator holds", "runs ahead of its consumer");
    }
}

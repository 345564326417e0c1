package org.sieveatlas.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.common.util.concurrent.MoreExecutors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.sieveatlas.api.ArithmeticFunctions;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.KnownCounts;

/** Every catalogued sieve against every other, and against known values. */
@Tag("every-sieve")
class AgreementTest {
    private final List<Sieve> sieves = Catalog.load().sieves();

    @TestFactory
    Stream<DynamicTest> everyPairFindsTheSamePrimes() {
        LongStream drawn = new SplittableRandom(Long.getLong("atlas.seed", 1978)).longs(8, 2, 500_000);
        return LongStream.concat(LongStream.of(0, 1, 2, 3, 4, 49, 65_537, 1_000_000), drawn)
                .mapToObj(n -> dynamicTest("n = " + n, () -> assertAllAgree(n)));
    }

    private void assertAllAgree(long n) {
        List<Sieve> able = sieves.stream()
                .filter(sieve -> sieve.description().maxLimit() >= n)
                .toList();
        List<long[]> primes = able.stream().map(sieve -> sieve.primes(n)).toList();
        for (int a = 0; a < able.size(); a++) {
            for (int b = 0; b < a; b++) {
                String pair = able.get(a).description() + " and " + able.get(b).description() + " at n = " + n;
                assertArrayEquals(primes.get(a), primes.get(b), pair);
            }
        }
    }

    @TestFactory
    Stream<DynamicTest> everyFactorTableGivesTheKnownSumsToAMillion() {
        return sieves.stream()
                .filter(sieve ->
                        sieve instanceof FactoringSieve && sieve.description().maxLimit() >= 1_000_000)
                .map(sieve -> dynamicTest(sieve.description().id(), () -> {
                    FactorTable table = ((FactoringSieve) sieve).factorTable(1_000_000);
                    assertEquals(212, sum(ArithmeticFunctions.moebius(table)));
                    assertEquals(303_963_552_392L, sum(ArithmeticFunctions.totient(table)));
                    assertEquals(13_970_034, sum(ArithmeticFunctions.divisorCount(table)));
                    assertEquals(822_468_118_437L, sum(ArithmeticFunctions.divisorSum(table)));
                    assertEquals(3_626_619, sum(ArithmeticFunctions.primeFactorCount(table)));
                    assertEquals(2_853_708, sum(ArithmeticFunctions.distinctPrimeFactorCount(table)));
                }));
    }

    private static long sum(long[] values) {
        return Arrays.stream(values).sum();
    }

    /**
     * Runs two cases at a time, of which at most one needs much memory. The system property {@code atlas.sieves} narrows
     * the run to the ids that match it.
     */
    @Tag("slow")
    @TestFactory
    Stream<DynamicTest> everySieveGivesTheLargeKnownCounts() {
        Map<Boolean, List<Sieve>> byMemory = sieves.stream()
                .filter(sieve -> sieve.description().id().matches(System.getProperty("atlas.sieves", ".*")))
                // The incremental sieves have the longest runs, which should not be left to the end.
                .sorted(Comparator.comparing(sieve -> !(sieve instanceof IncrementalSieve)))
                .collect(Collectors.partitioningBy(AgreementTest::needsMuchMemory));
        ExecutorService twoThreads = Executors.newFixedThreadPool(2);
        List<DynamicTest> tests = new ArrayList<>();
        tests.addAll(start(byMemory.get(true), MoreExecutors.newSequentialExecutor(twoThreads)));
        tests.addAll(start(byMemory.get(false), twoThreads));
        return tests.stream().onClose(twoThreads::shutdownNow);
    }

    /** A case may take nine tenths of the heap. */
    private static boolean needsMuchMemory(Sieve sieve) {
        long furthest = Math.min(sieve.description().maxLimit(), 1L << 32);
        return sieve.description().bytesNeeded(furthest) > Runtime.getRuntime().maxMemory() / 10;
    }

    /** Starts the slow cases of these sieves, and returns a test that waits for each. */
    private static List<DynamicTest> start(List<Sieve> sieves, Executor executor) {
        List<DynamicTest> tests = new ArrayList<>();
        for (DynamicTest slow : sieves.stream().flatMap(KnownCounts::slowCases).toList()) {
            CompletableFuture<Optional<Throwable>> fault = CompletableFuture.supplyAsync(() -> faultOf(slow), executor);
            tests.add(dynamicTest(slow.getDisplayName(), () -> {
                if (fault.get().isPresent()) {
                    throw fault.get().get();
                }
            }));
        }
        return tests;
    }

    private static Optional<Throwable> faultOf(DynamicTest test) {
        try {
            test.getExecutable().execute();
            return Optional.empty();
        } catch (Throwable fault) {
            return Optional.of(fault);
        }
    }
}

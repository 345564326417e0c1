package org.sieveatlas.testkit.laws;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.ParallelSieve;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.checks.ExpectedPrimes;

/** Sieves and threads. */
public interface ThreadLaws extends PrimeLaws {
    /** Pauses one call at its first prime while another thread makes a whole call, and then lets two run freely. */
    @Test
    @Order(3)
    default void isSafeToShareBetweenThreads(Sieve sieve) {
        long n = Math.min(20_000, sieve.description().maxLimit());
        findsExactlyThePrimes(sieve, n);
        try {
            FutureTask<Void> interruption = new FutureTask<>(() -> repeat(1, sieve, Math.min(500, n)), null);
            ExpectedPrimes expected = new ExpectedPrimes(0, n);
            sieve.forEachPrime(n, expected.andThen(p -> {
                if (p == 2) {
                    // A sieve that locks is safe too, so this call does not wait for the other for ever.
                    Uninterruptibles.joinUninterruptibly(start(interruption), Duration.ofMillis(500));
                }
            }));
            expected.finish();
            interruption.get();

            FutureTask<Void> rival = new FutureTask<>(() -> repeat(20, sieve, n / 2), null);
            start(rival);
            repeat(10, sieve, n);
            rival.get();
        } catch (AssertionError | Exception fault) {
            fail("it is disturbed by a call from another thread at n = " + n + ": " + fault.getMessage()
                    + ". Keep all state in local variables");
        }
    }

    @Property
    default void threadsChangeNothing(ParallelSieve sieve, @ForAll("enoughToShare") long n) {
        for (int threads = 2; threads <= 4; threads++) {
            findsExactlyThePrimes(sieve.withThreads(threads), n);
        }
        assertThrows(IllegalArgumentException.class, () -> sieve.withThreads(0), "withThreads(0)");
    }

    @Provide
    default Arbitrary<Long> enoughToShare() {
        return Arbitraries.just(2_000_000L);
    }

    private void repeat(int times, Sieve sieve, long n) {
        for (int i = 0; i < times; i++) {
            findsExactlyThePrimes(sieve, n);
        }
    }

    private static Thread start(Runnable task) {
        Thread thread = new Thread(task);
        thread.start();
        return thread;
    }
}

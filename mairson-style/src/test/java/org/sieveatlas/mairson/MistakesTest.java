package org.sieveatlas.mairson;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Probe;
import org.sieveatlas.testkit.Oracle;

/** Runs the mistakes that the pages describe, to find the smallest n that shows each. */
class MistakesTest {
    /** A sieve's round for the prime p. */
    private interface Round {
        void run(SurvivorList list, int p, int n);
    }

    @Test
    void unlinkingDuringTheWalkUp() {
        assertEquals("n = 8: 8 survives", firstFailure(onAList((list, p, n) -> {
            for (int f = p; p * f <= n; f = list.next(f)) {
                list.unlink(p * f);
            }
        })));
    }

    @Test
    void takingCofactorsFromTheHeadOfTheList() {
        assertEquals("n = 49: 15 survives", firstFailure(onAList((list, p, n) -> {
            int[] buffer = IntStream.iterate(2, f -> p * f <= n, list::next)
                    .map(f -> p * f)
                    .toArray();
            Arrays.stream(buffer).forEach(list::unlink);
        })));
    }

    @Test
    void takingCofactorsFromAfterP() {
        assertEquals("n = 4: 4 survives", firstFailure(onAList((list, p, n) -> {
            int[] products = IntStream.iterate(list.next(p), f -> p * f <= n, list::next)
                    .map(f -> p * f)
                    .toArray();
            Arrays.stream(products).forEach(list::unlink);
        })));
    }

    @Test
    void walkingDownFromTheQuotient() {
        assertEquals("n = 51: 51 survives", firstFailure(onAList((list, p, n) -> {
            for (int f = n / p; f >= p; f = list.previous(f)) {
                list.unlink(p * f);
            }
        })));
    }

    @Test
    void stoppingTheWalkDownAboveP() {
        assertEquals("n = 4: 4 survives", firstFailure(onAList((list, p, n) -> {
            int f = p;
            while (p * list.next(f) <= n) {
                f = list.next(f);
            }
            for (; f > p; f = list.previous(f)) {
                list.unlink(p * f);
            }
        })));
    }

    @Test
    void keepingTheTableOfTheRoundBefore() {
        assertEquals("n = 77: 77 survives", firstFailure(n -> presieved(n, true, false)));
    }

    @Test
    void losingTheWheelsOwnPrimes() {
        assertEquals("n = 2: 2 is lost", firstFailure(n -> presieved(n, false, true)));
    }

    @Test
    void readingCofactorsFromTheArrayThatIsClosingUp() {
        assertEquals("n = 8: 8 survives", firstFailure(n -> {
            int[] a = IntStream.rangeClosed(2, n).toArray();
            int size = a.length;
            for (int i = 0; a[i] * a[i] <= n; i++) {
                int removed = 0;
                for (int j = i + 1; j < size; j++) {
                    if (a[j] == a[i] * a[i + removed]) {
                        removed++;
                    } else {
                        a[j - removed] = a[j];
                    }
                }
                size -= removed;
            }
            return Arrays.stream(a, 0, size).asLongStream().toArray();
        }));
    }

    private static long[] presieved(int n, boolean keepsTable, boolean losesPrimes) {
        LongStream.Builder primes = LongStream.builder();
        SurvivorList list = new Wheel(n).rollOut(losesPrimes ? prime -> {} : primes, Probe.NONE);
        Multiples times = new Multiples(Probe.NONE);
        for (int p = list.next(1); p * p <= n; p = list.next(p)) {
            if (!keepsTable || p == list.next(1)) {
                times.restart(p);
            }
            int f = p;
            int x = p * p;
            for (; x <= n; f = list.next(f)) {
                x += times.of(list.next(f) - f);
            }
            for (; f > p; f = list.previous(f)) {
                x -= times.of(f - list.previous(f));
                list.unlink(x);
            }
        }
        list.forEach(primes);
        return primes.build().toArray();
    }

    private static IntFunction<long[]> onAList(Round round) {
        return n -> {
            SurvivorList list = SurvivorList.ofAll(n, Probe.NONE);
            for (int p = 2; p * p <= n; p = list.next(p)) {
                round.run(list, p, n);
            }
            LongStream.Builder primes = LongStream.builder();
            list.forEach(primes);
            return primes.build().toArray();
        };
    }

    private static String firstFailure(IntFunction<long[]> sieve) {
        for (int n = 2; n <= 1_000; n++) {
            List<Long> found = Arrays.stream(sieve.apply(n)).boxed().toList();
            for (long x = 2; x <= n; x++) {
                if (found.contains(x) != Oracle.isPrime(x)) {
                    return "n = " + n + ": " + x + (Oracle.isPrime(x) ? " is lost" : " survives");
                }
            }
        }
        return "never";
    }
}

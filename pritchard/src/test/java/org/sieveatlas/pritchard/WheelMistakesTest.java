package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Probe;
import org.sieveatlas.testkit.Oracle;

/** Runs the mistakes that the pages of the wheel sieves describe. Each copy is first shown right without them. */
class WheelMistakesTest {
    private enum Mistake {
        NONE,
        REMOVE_UPWARDS,
        NO_LAST_ROLL,
        KEEP_THE_PRIME,
        NO_WHEEL_PRIMES,
        WHEEL_PRIMES_IN_EVERY_WINDOW,
        COFACTORS_FROM_ONE,
        READ_EVERY_FLAG
    }

    private static List<Long> linked(int n, Mistake mistake) {
        NavigableSet<Long> wheel = new TreeSet<>(Set.of(1L));
        List<Long> primes = new ArrayList<>(List.of(2L));
        long length = 2;
        for (long p = 3; p * p <= n; p = wheel.higher(1L)) {
            length = roll(wheel, length, Math.min(p * length, n));
            if (mistake == Mistake.REMOVE_UPWARDS) {
                for (long f = p; p * f <= length; f = wheel.higher(f)) {
                    wheel.remove(p * f);
                }
            } else {
                for (long f = wheel.floor(length / p); f > 1; f = wheel.lower(f)) {
                    wheel.remove(p * f);
                }
            }
            wheel.remove(p);
            primes.add(p);
        }
        roll(wheel, length, mistake == Mistake.NO_LAST_ROLL ? length : n);
        primes.addAll(wheel.tailSet(2L));
        return primes;
    }

    private static long roll(NavigableSet<Long> wheel, long length, long stop) {
        for (long w = 1; length + w <= stop; w = wheel.higher(w)) {
            wheel.add(length + w);
        }
        return stop;
    }

    @Test
    void linkedWheel() {
        assertEquals(Smallest.NONE, Smallest.withWrongPrimes(n -> linked(n, Mistake.NONE)));
        assertEquals(1_331, Smallest.withWrongPrimes(n -> linked(n, Mistake.REMOVE_UPWARDS)));
        assertEquals(3, Smallest.withWrongPrimes(n -> linked(n, Mistake.NO_LAST_ROLL)));
    }

    private static boolean bitmapIsWrong(int n, Mistake mistake) {
        BitmapWheel wheel = new BitmapWheel(n, Probe.NONE);
        long primes = Wheel30.primesUpTo(n).length;
        for (long p = 7; p * p <= n; p = wheel.next(p)) {
            wheel.rollTo(Math.min(p * wheel.length(), n));
            if (mistake == Mistake.REMOVE_UPWARDS) {
                wheel.removeProducts(p, p - 1, wheel.length() / p);
            } else {
                for (long top = wheel.length() / p; top >= p; top /= p) {
                    wheel.removeProducts(p, Math.max(top / p, p - 1), top);
                }
            }
            if (mistake != Mistake.KEEP_THE_PRIME) {
                wheel.remove(p);
                primes++;
            }
        }
        wheel.rollTo(n);
        return primes + wheel.countMembers(1, n) != Oracle.primes(2, n).length;
    }

    @Test
    void bitmapWheel() {
        assertEquals(Smallest.NONE, Smallest.where(n -> bitmapIsWrong(n, Mistake.NONE)));
        assertEquals(217, Smallest.where(n -> bitmapIsWrong(n, Mistake.KEEP_THE_PRIME)));
        assertEquals(
                3_211,
                IntStream.rangeClosed(2, 5_000)
                        .filter(n -> bitmapIsWrong(n, Mistake.REMOVE_UPWARDS))
                        .findFirst()
                        .orElseThrow());
    }

    /** Sieves the window as one segment. */
    private static List<Long> window(int start, int stop, Mistake mistake) {
        long[] small = Oracle.primes(2, Bounds.floorSqrt(stop));
        int k = FixedWheel.primesWithin(Bounds.floorSqrt(stop));
        FixedWheel wheel = new FixedWheel(k);
        List<Long> primes = new ArrayList<>();
        for (int j = 0; j < k && mistake != Mistake.NO_WHEEL_PRIMES; j++) {
            if (small[j] >= start || mistake == Mistake.WHEEL_PRIMES_IN_EVERY_WINDOW) {
                primes.add(small[j]);
            }
        }
        Set<Long> crossed = new HashSet<>();
        for (int j = k; j < small.length; j++) {
            long p = small[j];
            for (long f = mistake == Mistake.COFACTORS_FROM_ONE ? 1 : p; p * f <= stop; f = wheel.ceiling(f + 1)) {
                crossed.add(p * f);
            }
        }
        LongPredicate read = x -> wheel.ceiling(x) == x || (mistake == Mistake.READ_EVERY_FLAG && !primes.contains(x));
        primes.addAll(Numbers.where(start, stop, x -> read.test(x) && !crossed.contains(x)));
        return primes;
    }

    @Test
    void segmentedWheel() {
        assertEquals(Smallest.NONE, Smallest.withWrongPrimes(n -> window(2, n, Mistake.NONE)));
        assertEquals(4, Smallest.withWrongPrimes(n -> window(2, n, Mistake.NO_WHEEL_PRIMES)));
        assertEquals(4, Smallest.withWrongPrimes(n -> window(2, n, Mistake.READ_EVERY_FLAG)));
        assertEquals(9, Smallest.withWrongPrimes(n -> window(2, n, Mistake.COFACTORS_FROM_ONE)));
        assertEquals(
                4,
                Smallest.where(
                        n -> window(3, n, Mistake.WHEEL_PRIMES_IN_EVERY_WINDOW).contains(2L)));
    }
}

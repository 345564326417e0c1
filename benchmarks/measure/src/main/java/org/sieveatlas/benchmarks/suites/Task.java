package org.sieveatlas.benchmarks.suites;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.api.WindowSieve;

/**
 * One piece of work to be timed.
 *
 * @param kind what is done
 * @param subject a sieve's id, or what the kind says
 * @param start the start of a window, or 0
 * @param n the largest number, or the bytes of an array
 */
public record Task(Kind kind, String subject, long start, long n) {
    /** What a task does. */
    public enum Kind {
        /** A sieve counts the primes. */
        COUNT,
        /** The sieve that {@link BareSieve} is a copy of counts them. */
        COUNT_WITH_PROBE,
        /** {@link BareSieve} counts them. */
        COUNT_WITHOUT_PROBE,
        /** A {@link CountingMethod} counts them. */
        COUNT_BY_METHOD,
        /** A {@link TotientMethod} finds the totients. */
        TOTIENTS,
        /** A sieve builds its factor table. */
        BUILD_TABLE,
        /** Random numbers are factored with that table. */
        FACTOR,
        /** An array is visited in the order that the subject gives to {@link ArrayWalk}. */
        ACCESS
    }

    /** Short operations are timed in batches, so that the harness's own loop does not count. */
    static final int BATCH = 1024;

    /** The published numbers of primes up to 10^0, 10^1 and so on. A wrong program's speed is of no interest. */
    private static final long[] PRIMES = {
        0,
        4,
        25,
        168,
        1_229,
        9_592,
        78_498,
        664_579,
        5_761_455,
        50_847_534,
        455_052_511,
        4_118_054_813L,
        37_607_912_018L,
        346_065_536_839L,
        3_204_941_750_802L
    };

    /** The published sums of the totients up to each n. */
    private static final Map<Long, Long> TOTIENT_SUMS = Map.of(
            10_000L, 30_397_486L,
            100_000L, 3_039_650_754L,
            1_000_000L, 303_963_552_392L,
            10_000_000L, 30_396_356_427_242L,
            100_000_000L, 3_039_635_516_365_908L);

    /** The stop of a window less its start. */
    public static final long WINDOW_WIDTH = 100_000_000;

    /** The windows' starts, and their numbers of primes as primesieve counts them. */
    private static final Map<Long, Long> WINDOWS =
            Map.of(1_000_000_000_000L, 3_618_282L, 1_000_000_000_000_000L, 2_893_937L);

    /** Makes a task from 0. */
    public Task(Kind kind, String subject, long n) {
        this(kind, subject, 0, n);
    }

    /** Returns the tasks of a window sieve far from 0. */
    public static List<Task> windows(String id) {
        return WINDOWS.keySet().stream()
                .sorted()
                .map(start -> new Task(Kind.COUNT, id, start, start + WINDOW_WIDTH))
                .toList();
    }

    /** Reads the text of {@link #toString}. */
    public static Task parse(String text) {
        String[] words = text.split("/", -1);
        return new Task(Kind.valueOf(words[0]), words[1], Long.parseLong(words[2]), Long.parseLong(words[3]));
    }

    /** Returns other work on the same subject and range. */
    public Task as(Kind other) {
        return new Task(other, subject, start, n);
    }

    /** Returns the number of primes in a window, or up to a power of ten. Every timed count is held to it. */
    public long primes() {
        return start > 0 ? WINDOWS.get(start) : PRIMES[(int) Math.round(Math.log10((double) n))];
    }

    /** Returns how many operations one call of the work makes. */
    public int operations() {
        return kind == Kind.FACTOR || kind == Kind.ACCESS ? BATCH : 1;
    }

    /** Does what is not to be timed, and returns the work. */
    LongSupplier prepare() {
        return switch (kind) {
            case COUNT -> counting(Catalog.load().get(subject));
            case COUNT_WITH_PROBE -> counting(Catalog.load().get(BareSieve.ORIGINAL));
            case COUNT_WITHOUT_PROBE -> counting(new BareSieve()::count);
            case COUNT_BY_METHOD -> counting(CountingMethod.valueOf(subject).counter());
            case TOTIENTS -> summingTotients(TotientMethod.valueOf(subject).summer());
            case BUILD_TABLE -> building(factoringSieve());
            case FACTOR -> factoring(factoringSieve().factorTable(n));
            case ACCESS -> ArrayWalk.of(subject, Math.toIntExact(n));
        };
    }

    /** Returns the work of counting with this sieve. */
    public LongSupplier counting(Sieve sieve) {
        return counting(start == 0 ? sieve::count : stop -> ((WindowSieve) sieve).count(start, stop));
    }

    LongSupplier counting(LongUnaryOperator counter) {
        long known = primes();
        return () -> {
            long found = counter.applyAsLong(n);
            if (found != known) {
                throw new IllegalStateException("it counts " + found + " primes "
                        + (start > 0 ? "from " + start + " " : "") + "up to " + n + ", and there are " + known);
            }
            return found;
        };
    }

    LongSupplier summingTotients(IntToLongFunction summer) {
        long known = TOTIENT_SUMS.get(n);
        return () -> {
            long found = summer.applyAsLong((int) n);
            if (found != known) {
                throw new IllegalStateException(
                        subject + " sums the totients up to " + n + " to " + found + ", and their sum is " + known);
            }
            return found;
        };
    }

    private FactoringSieve factoringSieve() {
        return (FactoringSieve) Catalog.load().get(subject);
    }

    private LongSupplier building(FactoringSieve sieve) {
        return () -> sieve.factorTable(n).leastPrimeFactor((int) n);
    }

    private LongSupplier factoring(FactorTable table) {
        SplittableRandom random = new SplittableRandom(1978);
        return () -> {
            long sum = 0;
            for (int i = 0; i < BATCH; i++) {
                // A number from 2 to n, scaled by multiplying, since divisions are what is under test.
                int number = 2 + (int) ((Integer.toUnsignedLong(random.nextInt()) * (n - 1)) >>> 32);
                for (int x = number; x > 1; x = table.cofactor(x)) {
                    sum += table.leastPrimeFactor(x);
                }
            }
            return sum;
        };
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        return kind + "/" + subject + "/" + start + "/" + n;
    }
}

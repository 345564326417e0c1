package org.sieveatlas.benchmarks.suites;

import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import java.util.function.LongUnaryOperator;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;

/**
 * One piece of work to be timed.
 *
 * @param kind what is done
 * @param subject a sieve's id, or what the kind says
 * @param n the largest number, or the bytes of an array
 */
public record Task(Kind kind, String subject, long n) {
    /** What a task does. */
    public enum Kind {
        /** A sieve counts the primes. */
        COUNT,
        /** {@link BareSieve} counts them. */
        COUNT_WITHOUT_PROBE,
        /** A {@link CountingMethod} counts them. */
        COUNT_BY_METHOD,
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

    static Task parse(String text) {
        String[] words = text.split("/", -1);
        return new Task(Kind.valueOf(words[0]), words[1], Long.parseLong(words[2]));
    }

    /** Returns the number of primes up to n, which is a power of ten. Every timed count is held to it. */
    public long primes() {
        return PRIMES[(int) Math.round(Math.log10((double) n))];
    }

    /** Returns how many operations one call of the work makes. */
    public int operations() {
        return kind == Kind.FACTOR || kind == Kind.ACCESS ? BATCH : 1;
    }

    /** Does what is not to be timed, and returns the work. */
    LongSupplier prepare() {
        return switch (kind) {
            case COUNT -> counting(Catalog.load().get(subject)::count);
            case COUNT_WITHOUT_PROBE -> counting(new BareSieve()::count);
            case COUNT_BY_METHOD -> counting(CountingMethod.valueOf(subject).counter());
            case BUILD_TABLE -> building(factoringSieve());
            case FACTOR -> factoring(factoringSieve().factorTable(n));
            case ACCESS -> ArrayWalk.of(subject, Math.toIntExact(n));
        };
    }

    LongSupplier counting(LongUnaryOperator counter) {
        long known = primes();
        return () -> {
            long found = counter.applyAsLong(n);
            if (found != known) {
                throw new IllegalStateException(
                        "it counts " + found + " primes up to " + n + ", and there are " + known);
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
                // tag::query[]
                for (int x = number; x > 1; x = table.cofactor(x)) {
                    sum += table.leastPrimeFactor(x);
                }
                // end::query[]
            }
            return sum;
        };
    }

    /** Returns the text that {@link #parse} reads. */
    @Override
    public String toString() {
        return kind + "/" + subject + "/" + n;
    }
}

package org.sieveatlas.eratosthenes.library;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Spliterator;
import java.util.function.LongConsumer;
import org.sieveatlas.eratosthenes.library.arithmetic.PollardRho;
import org.sieveatlas.eratosthenes.library.arithmetic.TrialDivision;
import org.sieveatlas.eratosthenes.library.counting.CountTable;
import org.sieveatlas.eratosthenes.library.counting.Legendre;
import org.sieveatlas.eratosthenes.library.counting.TunedCounter;
import org.sieveatlas.eratosthenes.tuned.Tuplet;

/** All that the command, the benchmarks and the site need beyond {@code Primes}. It may change in any release. */
public final class Internals {
    /** The most prime factors that a {@code long} has. */
    public static final int MAX_FACTORS = PollardRho.MAX_FACTORS;

    /** Something that lists numbers of a window in increasing order: odd ones, and perhaps 2. */
    public interface Source {
        void forEach(long start, long stop, LongConsumer numbers);
    }

    /** The prime tuplets with this many members, from 2 to 6. */
    public record Tuplets(int size) {
        /** Returns the last member less the first. */
        public int span() {
            return Tuplet.of(size).span;
        }

        public long[] members(long first) {
            return Tuplet.of(size).members(first);
        }

        /** Returns a consumer of consecutive primes that passes on the first member of each tuplet among them. */
        public LongConsumer finder(LongConsumer firstMembers) {
            return Tuplet.of(size).finder(firstMembers);
        }
    }

    private Internals() {}

    /** Lets the library's calls divide the whole heap and not half of it, for a program that holds nothing else. */
    public static void divideWholeHeap() {
        HeapShare.divideWholeHeap();
    }

    /** Tells whether {@code Primes.count} prefers the counter to the sieve for this window. */
    public static boolean isCounterQuicker(long start, long stop) {
        return PrimesCall.isCounterQuicker(start, stop);
    }

    /** Returns how many of the threads the library has memory for, if it sieves this window now. */
    public static int threadsThatFit(long start, long stop, int threads) {
        return new PrimesCall(threads, null).threadsThatFit(start, stop);
    }

    /** Does what {@code Primes.primeFactors} does, into an array that is used again, and returns their number. */
    public static int primeFactors(long x, long[] factors) {
        return TrialDivision.primeFactors(x, factors);
    }

    /** Returns what the source lists, from the greatest down; see {@link DescendingPrimes}. */
    public static Spliterator.OfLong descending(
            long start, long stop, Source source, boolean beginsAnywhere, long maxBytes) {
        return new DescendingPrimes(start, stop, source, beginsAnywhere, maxBytes);
    }

    public static long countByLegendre(long x) {
        return Legendre.count(x);
    }

    public static long countByTable(long x) {
        return CountTable.count(x);
    }

    /** Counts on one thread. */
    public static long countByTunedCounter(long x) {
        return TunedCounter.count(x);
    }

    /** Returns the table of counts for n, from v to S(v), after the round of each prime; under 1, as it is at first. */
    public static Map<Integer, Map<Long, Long>> countTableByRound(int n) {
        CountTable table = new CountTable(n);
        Map<Integer, Map<Long, Long>> rounds = new LinkedHashMap<>();
        rounds.put(1, entries(table));
        for (int p = 2; p * p <= n; p++) {
            if (table.survivors(p) > table.survivors(p - 1L)) {
                table.round(p);
                rounds.put(p, entries(table));
            }
        }
        return rounds;
    }

    private static Map<Long, Long> entries(CountTable table) {
        Map<Long, Long> entries = new LinkedHashMap<>();
        for (long v : table.values()) {
            entries.put(v, table.survivors(v));
        }
        return entries;
    }
}

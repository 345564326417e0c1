package org.sieveatlas.pritchard;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sieveatlas.testkit.Oracle;

/** Finds the smallest n that shows a mistake. */
final class Smallest {
    /** The answer when no n within the search shows it. */
    static final int NONE = -1;

    private static final int SEARCH = 2_000;

    private Smallest() {}

    static int where(IntPredicate wrong) {
        return IntStream.rangeClosed(2, SEARCH).filter(wrong).findFirst().orElse(NONE);
    }

    static int withWrongPrimes(IntFunction<List<Long>> primes) {
        return where(n -> !primes.apply(n).equals(Numbers.where(2, n, Oracle::isPrime)));
    }
}

package org.sieveatlas.pritchard;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.sieveatlas.testkit.Crossings;
import org.sieveatlas.testkit.Oracle;

/** Sets of numbers taken straight from their definitions, for the tests to expect. */
final class Numbers {
    private Numbers() {}

    static long lp(long x) {
        return Oracle.leastPrimeFactor(x);
    }

    static long gp(long x) {
        return Oracle.greatestPrimeFactor(x);
    }

    static long cofactor(long x) {
        return x / lp(x);
    }

    /** Returns the greatest prime below x, or 1 if there is none. */
    static long primeBefore(long x) {
        long p = x - 1;
        while (p > 1 && !Oracle.isPrime(p)) {
            p--;
        }
        return p;
    }

    /** Returns the product of the primes below p, or the cap if that is less. */
    static long productOfPrimesBelow(long p, long cap) {
        return Arrays.stream(Oracle.primes(2, p - 1)).reduce(1, (product, q) -> Math.min(product * q, cap));
    }

    static List<Long> where(long first, long last, LongPredicate test) {
        return LongStream.rangeClosed(first, last).filter(test).boxed().toList();
    }

    static List<Long> composites(long n, LongPredicate test) {
        return where(4, n, x -> !Oracle.isPrime(x) && test.test(x));
    }

    /** Returns the numbers in this order, written as {@link Crossings#order} writes them. */
    static String inOrder(List<Long> numbers, Comparator<Long> order) {
        return numbers.stream().sorted(order).map(String::valueOf).collect(Collectors.joining(" "));
    }
}

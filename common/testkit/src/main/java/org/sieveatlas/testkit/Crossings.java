package org.sieveatlas.testkit;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/**
 * The crossings of one run, in order. They tell one algorithm from another that finds the same primes.
 *
 * @since 1.0.0
 */
public final class Crossings {
    private final long[] numbers;
    private final long[] factors;

    private Crossings(long[] numbers, long[] factors) {
        this.numbers = numbers;
        this.factors = factors;
    }

    /**
     * {@return every crossing that the sieve reports in one run}
     *
     * @param sieve the sieve to run; a coarse one reports no crossings
     * @param n the bound of the run, included
     * @throws IllegalArgumentException if {@code n} is negative or past the sieve's limit
     */
    public static Crossings of(Sieve sieve, long n) {
        LongStream.Builder numbers = LongStream.builder();
        LongStream.Builder factors = LongStream.builder();
        sieve.trace(n, new Probe() {
            @Override
            public void cross(long x, long p) {
                numbers.add(x);
                factors.add(p);
            }
        });
        return new Crossings(numbers.build().toArray(), factors.build().toArray());
    }

    /** {@return the numbers crossed, with a space between each and the next} */
    public String order() {
        return Arrays.stream(numbers).mapToObj(Long::toString).collect(Collectors.joining(" "));
    }

    /** {@return how many crossings there were, repeats included} */
    public long count() {
        return numbers.length;
    }

    /** {@return a new array of the numbers crossed, in order} */
    public long[] numbers() {
        return numbers.clone();
    }

    /** {@return a new array of the factor that made each crossing, in the order of {@link #numbers()}} */
    public long[] factors() {
        return factors.clone();
    }
}

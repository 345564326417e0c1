package org.sieveatlas.testkit;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Sieve;

/** The crossings of one run, in order: the fingerprint that tells one algorithm from another with the same primes. */
public final class Crossings {
    private final long[] numbers;
    private final long[] factors;

    private Crossings(long[] numbers, long[] factors) {
        this.numbers = numbers;
        this.factors = factors;
    }

    /** Runs the sieve to {@code n} and records every crossing that it reports. */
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

    /** Returns the numbers crossed, with a space between each and the next. */
    public String order() {
        return Arrays.stream(numbers).mapToObj(Long::toString).collect(Collectors.joining(" "));
    }

    /** Returns how many crossings there were, repeats included. */
    public long count() {
        return numbers.length;
    }

    /** Returns the numbers crossed. */
    public long[] numbers() {
        return numbers.clone();
    }

    /** Returns the factor that made each crossing. */
    public long[] factors() {
        return factors.clone();
    }
}

package org.sieveatlas.testkit.checks;

import java.util.stream.LongStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.RandomDistribution;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.testkit.Oracle;

/** Generates the limits at which an off-by-one shows. */
public final class AwkwardLimits {
    private AwkwardLimits() {}

    /** Each power of two from 2^11 to 2^18 is as likely as the next to give the size, and the limit caps it. */
    public static Arbitrary<Long> upTo(long maxLimit) {
        Arbitrary<Long> powers = between(11, 18).map(shift -> 1L << shift);
        Arbitrary<Long> anywhere = powers.flatMap(power -> between(power / 2, power));
        Arbitrary<Long> primes = anywhere.map(AwkwardLimits::nextPrime);
        Arbitrary<Long> squares = anywhere.map(AwkwardLimits::primeSquareNear);
        // A word or a segment spans a power of two numbers, or 3 or 30 times that on a wheel.
        Arbitrary<Long> borders = powers.flatMap(power -> Arbitraries.of(power, power / 2 * 3, power / 16 * 30));
        return Combinators.combine(Arbitraries.oneOf(anywhere, primes, squares, borders), Arbitraries.of(-1, 0, 0, 1))
                .as((n, offset) -> Math.min(n + offset, maxLimit));
    }

    public static long primeSquareNear(long x) {
        long p = nextPrime(Bounds.floorSqrt(x));
        return p * p;
    }

    private static long nextPrime(long x) {
        return LongStream.iterate(x + 1, y -> y + 1)
                .filter(Oracle::isPrime)
                .findFirst()
                .orElseThrow();
    }

    private static Arbitrary<Long> between(long min, long max) {
        return Arbitraries.longs().between(min, max).withDistribution(RandomDistribution.uniform());
    }
}

package org.sieveatlas.eratosthenes.library.factoring;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ArithmeticTest {
    private final SplittableRandom random = new SplittableRandom(1978);

    @Test
    void productsAreRightForAModulusOfEverySize() {
        for (int bits = 0; bits < 63; bits++) {
            long power = 1L << bits;
            for (long modulus : new long[] {power, power + 1, power - 1 + power, power + random.nextLong(power)}) {
                assertProducts(modulus);
            }
        }
    }

    private void assertProducts(long modulus) {
        Arithmetic arithmetic = Arithmetic.modulo(modulus);
        LongStream edges = LongStream.of(0, 1, 2, -1, -2, modulus / 2, Long.MIN_VALUE, Long.MAX_VALUE);
        long[] numbers = LongStream.concat(edges, random.longs(24)).toArray();
        for (long a : numbers) {
            for (long b : numbers) {
                assertEquals(
                        BigInteger.valueOf(a)
                                .multiply(BigInteger.valueOf(b))
                                .mod(BigInteger.valueOf(modulus))
                                .longValueExact(),
                        arithmetic.times(arithmetic.reduce(a), arithmetic.reduce(b)),
                        () -> a + " * " + b + " modulo " + modulus);
            }
        }
    }
}

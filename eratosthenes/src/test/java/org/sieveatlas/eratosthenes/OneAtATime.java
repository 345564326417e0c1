package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.sieveatlas.api.ArithmeticFunctions.OnPrimePowers;
import org.sieveatlas.testkit.Oracle;

/** Expected values, from one number at a time. Each factorisation is proved: its factors are prime and multiply back. */
public final class OneAtATime {
    private OneAtATime() {}

    /** Returns each prime of x with its exponent. */
    public static SortedMap<Long, Integer> factors(long x) {
        SortedMap<Long, Integer> exponents = new TreeMap<>();
        long product = 1;
        for (long p : Primes.primeFactors(x)) {
            assertTrue(Oracle.isPrime(p), () -> p + " in " + x);
            product = Math.multiplyExact(product, p);
            exponents.merge(p, 1, Integer::sum);
        }
        assertEquals(x, product);
        return exponents;
    }

    public static BigInteger value(OnPrimePowers rule, Map<Long, Integer> factors) {
        BigInteger value = BigInteger.ONE;
        for (Map.Entry<Long, Integer> factor : factors.entrySet()) {
            long power =
                    BigInteger.valueOf(factor.getKey()).pow(factor.getValue()).longValueExact();
            value = value.multiply(BigInteger.valueOf(rule.valueAt(factor.getKey(), factor.getValue(), power)));
        }
        return value;
    }
}

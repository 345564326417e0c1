package org.sieveatlas.eratosthenes.library.factoring;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.api.ArithmeticFunctions.OnPrimePowers;
import org.sieveatlas.eratosthenes.OneAtATime;
import org.sieveatlas.eratosthenes.library.PrimesCall;

/** Both sieves against factoring one number at a time, with blocks and segments so short that borders are everywhere. */
class TinyCuttingsTest {
    private static final OnPrimePowers ZERO_AT_SOME_PRIMES = (p, k, power) -> p % 4 == 3 && k == 1 ? 0 : k + p % 5;
    private static final OnPrimePowers OF_EITHER_SIGN = (p, k, power) -> p % 7 - 2L * k - 1;
    private static final OnPrimePowers ANY_LONG = (p, k, power) -> power * 0x9e3779b97f4a7c15L + k;

    private static final List<Rule> RULES = List.of(
            Rule.TOTIENT,
            Rule.MOEBIUS,
            Rule.DIVISOR_COUNT,
            new Rule(ZERO_AT_SOME_PRIMES, Arithmetic.EXACT, null),
            new Rule(OF_EITHER_SIGN, Arithmetic.EXACT, null),
            new Rule(ANY_LONG, Arithmetic.modulo(1), null),
            new Rule(OF_EITHER_SIGN, Arithmetic.modulo(12), null),
            new Rule(ANY_LONG, Arithmetic.modulo(1_000_000_007), null),
            new Rule(ANY_LONG, Arithmetic.modulo(1 << 30), null),
            new Rule(ANY_LONG, Arithmetic.modulo(Integer.MAX_VALUE), null),
            new Rule(ANY_LONG, Arithmetic.modulo(Long.MAX_VALUE - 1), null));

    @ParameterizedTest
    @CsvSource({
        "1, 3000, 1, 8, 8, 1000000",
        "1, 10000, 3, 64, 1000, 1000000",
        "1, 25000, 1, 8192, 20000, 1000000",
        "11020, 500, 2, 16, 100, 0",
        "1162261000, 1000, 1, 64, 640, 1000000",
        "2147482648, 1000, 1, 32768, 400, 1000000",
        "2147483148, 1000, 2, 32, 333, 1000000",
        "4294966796, 1000, 1, 1024, 1000, 1000000",
        "4294966796, 1000, 3, 8, 50, 0",
        "1099526307389, 1000, 1, 128, 500, 1000000",
        "9007199254740792, 400, 2, 64, 150, 0",
        "4052555153018976167, 200, 1, 64, 150, 0",
        "4611686018427387804, 200, 1, 16, 200, 0",
        "9223372036854775608, 200, 2, 32, 70, 0"
    })
    void bothSievesAgree(long start, int width, int threads, int block, int segment, long rootPerNumber) {
        Cutting cutting = new Cutting(threads, block, segment, rootPerNumber);
        long stop = start + width - 1;
        List<SortedMap<Long, Integer>> expected = LongStream.rangeClosed(start, stop)
                .mapToObj(OneAtATime::factors)
                .toList();
        assertEquals(expected, factorisations(start, stop, cutting));
        for (Rule rule : RULES) {
            long[] values = expected.stream()
                    .map(factors -> rule.arithmetic().reduce(OneAtATime.value(rule.onPrimePowers(), factors)))
                    .mapToLong(BigInteger::longValueExact)
                    .toArray();
            assertArrayEquals(values, values(rule, start, stop, cutting), "rule " + RULES.indexOf(rule));
        }
    }

    private static List<SortedMap<Long, Integer>> factorisations(long start, long stop, Cutting cutting) {
        List<SortedMap<Long, Integer>> all = new ArrayList<>();
        WindowFactoriser.Receiver receiver = (x, factors, count) -> {
            assertEquals(start + all.size(), x);
            SortedMap<Long, Integer> exponents = new TreeMap<>();
            for (int j = 0; j < count; j++) {
                exponents.merge(factors[j], 1, Integer::sum);
                assertEquals(factors[j], exponents.lastKey(), "in increasing order");
            }
            all.add(exponents);
        };
        WindowFactoriser.forEach(start, stop, cutting, receiver, new PrimesCall(1, null));
        return all;
    }

    private static long[] values(Rule rule, long start, long stop, Cutting cutting) {
        LongStream.Builder all = LongStream.builder();
        long[] seen = {0};
        ValueSweep.Receiver receiver = (low, values, from, to) -> {
            for (int i = from; i < to; i++) {
                assertEquals(start + seen[0]++, low + i);
                all.add(values.get(i));
            }
        };
        new ValueSweep(rule, stop, cutting, receiver, new PrimesCall(1, null)).from(start);
        return all.build().toArray();
    }
}

package org.sieveatlas.testkit.laws;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.common.collect.Multiset;
import com.google.common.collect.TreeMultiset;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.PrimePower;
import org.sieveatlas.testkit.Oracle;

/** Factor tables. */
public interface TableLaws {
    /** Every number splits at its least prime factor, and the last few are factored in full. */
    @Property
    default void factorsEveryNumber(FactoringSieve sieve, @ForAll("awkwardLimits") long n) {
        FactorTable table = sieve.factorTable(n);
        assertEquals(n, table.limit(), "limit()");
        for (int x = 2; x <= n; x++) {
            long p = Oracle.leastPrimeFactor(x);
            if (table.leastPrimeFactor(x) != p || table.cofactor(x) * p != x) {
                fail("the table splits " + x + " as " + table.leastPrimeFactor(x) + " * " + table.cofactor(x)
                        + ", but its least prime factor is " + p);
            }
        }
        for (int x = (int) Math.max(1, n - 16); x <= n; x++) {
            factorsInFull(table, x);
        }
        if (n >= 1) {
            IntStream divisors = IntStream.rangeClosed(1, (int) n).filter(d -> n % d == 0);
            assertArrayEquals(divisors.toArray(), table.divisors((int) n), "the divisors of " + n);
        }
    }

    private static void factorsInFull(FactorTable table, int x) {
        Multiset<Integer> factors = TreeMultiset.create();
        for (int rest = x; rest > 1; rest /= (int) Oracle.leastPrimeFactor(rest)) {
            factors.add((int) Oracle.leastPrimeFactor(rest));
        }
        List<PrimePower> powers = new ArrayList<>();
        factors.forEachEntry((p, exponent) -> powers.add(new PrimePower(p, exponent)));
        assertEquals(List.copyOf(factors), Ints.asList(table.primeFactors(x)), () -> "the factors of " + x);
        assertEquals(powers, table.primePowers(x), () -> "the prime powers of " + x);
    }
}

package org.sieveatlas.testkit.runner;

import java.util.HashMap;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.function.LongConsumer;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.api.Probe;

/** A correct sieve that holds little and makes much garbage: each prime is a lazy list of its multiples, a cell at a time. */
final class LazyListSieve extends Specimen implements IncrementalSieve {
    private record Multiples(long head, long prime, Supplier<Multiples> tail) {
        static Multiples from(long x, long p) {
            return new Multiples(x, p, () -> from(x + p, p));
        }
    }

    LazyListSieve(LongUnaryOperator bytes) {
        super(claims -> claims.maxLimit(300_000, "tests must be quick").bytes(bytes), null);
    }

    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        primesTo(description().check(stop), probe).forEachOrdered(primes);
    }

    @Override
    public PrimitiveIterator.OfLong iterator(Probe probe) {
        return primesTo(description().maxLimit(), probe).iterator();
    }

    private static LongStream primesTo(long stop, Probe probe) {
        Map<Long, Multiples> due = new HashMap<>();
        return LongStream.rangeClosed(2, stop).filter(x -> {
            Multiples list = due.remove(x);
            if (list == null) {
                due.put(x * x, Multiples.from(x * x, x));
                return true;
            }
            probe.cross(x, list.prime);
            while (due.putIfAbsent(list.tail.get().head, list.tail.get()) != null) {
                list = list.tail.get();
            }
            return false;
        });
    }
}

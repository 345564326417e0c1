package programs;

import static com.google.common.math.IntMath.gcd;

import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.sieveatlas.testkit.Oracle;

/** Slow answers, one number at a time, for the programs on sums to agree with. */
final class ByDefinition {
    private ByDefinition() {}

    static long moebius(int x) {
        if (x == 1) {
            return 1;
        }
        int p = (int) Oracle.leastPrimeFactor(x);
        return x / p % p == 0 ? 0 : -moebius(x / p);
    }

    static long totient(int x) {
        return IntStream.rangeClosed(1, x).filter(k -> gcd(k, x) == 1).count();
    }

    static long divisorCount(int x) {
        return IntStream.rangeClosed(1, x).filter(d -> x % d == 0).count();
    }

    static long sum(int n, IntToLongFunction f) {
        return IntStream.rangeClosed(1, n).mapToLong(f).sum();
    }

    static long[] table(int n, IntToLongFunction f) {
        return IntStream.rangeClosed(0, n)
                .mapToLong(x -> x == 0 ? 0 : f.applyAsLong(x))
                .toArray();
    }

    /** Returns the least n from 1 at which a mistake shows. */
    static int firstWrong(IntPredicate isRight) {
        return IntStream.rangeClosed(1, 100)
                .filter(isRight.negate())
                .findFirst()
                .orElseThrow();
    }
}

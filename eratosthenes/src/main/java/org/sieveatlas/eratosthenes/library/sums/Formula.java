package org.sieveatlas.eratosthenes.library.sums;

import java.math.BigInteger;
import java.util.function.DoubleConsumer;

/** A way to sum a function from 1 to n without finding all its values. */
public interface Formula {
    /** Below this, a quotient in floating point has the right whole part, even after a root of n is added to n. */
    long EXACT_IN_DOUBLES = 9_000_000_000_000_000L;

    /** Returns the largest n. */
    long limit();

    /** Estimates the time on one thread, in nanoseconds. Only the choice between methods depends on it. */
    double cost(long n);

    /** Returns the most memory that the sum holds. */
    long bytes(long n, int threads);

    /** Returns the sum to n, which is from 1. On the calling thread it tells {@code progress} what fraction is done. */
    BigInteger upTo(long n, int threads, DoubleConsumer progress);
}

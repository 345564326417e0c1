package org.sieveatlas.eratosthenes.library.sums;

import java.math.BigInteger;

/** A running total of 128 bits, with a sign. Like a {@code long}, it may wrap on the way if it ends within range. */
final class WideSum {
    private long high;
    private long low;

    void add(long x) {
        add(x >> 63, x);
    }

    void addProduct(long a, long b) {
        add(Math.multiplyHigh(a, b), a * b);
    }

    void add(WideSum other) {
        add(other.high, other.low);
    }

    private void add(long highWord, long lowWord) {
        long sum = low + lowWord;
        long carry = ((low & lowWord) | ((low | lowWord) & ~sum)) >>> 63;
        high += highWord + carry;
        low = sum;
    }

    BigInteger value() {
        // The low word has no sign, so where a long would read it as negative, 2^64 is owed.
        return BigInteger.valueOf(high + (low >>> 63)).shiftLeft(Long.SIZE).add(BigInteger.valueOf(low));
    }
}

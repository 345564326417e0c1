package org.sieveatlas.eratosthenes.library.factoring;

/** The values of one segment, in the type that its cells have. To widen them first would take a tenth of the time. */
public final class Values {
    // One of the two is null.
    final int[] ints;
    final long[] longs;

    Values(int capacity, boolean fitInts) {
        ints = fitInts ? new int[capacity] : null;
        longs = fitInts ? null : new long[capacity];
    }

    public long get(int i) {
        return ints == null ? longs[i] : ints[i];
    }

    void set(int i, long value) {
        if (ints == null) {
            longs[i] = value;
        } else {
            ints[i] = (int) value;
        }
    }
}

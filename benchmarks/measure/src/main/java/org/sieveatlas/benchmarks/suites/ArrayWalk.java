package org.sieveatlas.benchmarks.suites;

import java.util.function.LongSupplier;

/** Visits the start of an array again and again, wrapping round at a size that is a power of two. */
public final class ArrayWalk {
    /** The largest size. */
    public static final int MAX_BYTES = 1 << 29;

    /** The order in which no address depends on what was read, so that many accesses can be under way at once. */
    public static final String RANDOM = "random";

    /** The same order, but each address waits for the byte before it, as in a linked list. */
    public static final String CHAINED = "chained";

    /** These make a linear congruential generator, which visits every index once before it repeats. */
    private static final int MULTIPLIER = 1_664_525;

    private static final int INCREMENT = 1_013_904_223;

    /** It holds only zeros, which the compiler cannot know. One array serves all walks, since clearing it is slow. */
    private static byte[] shared;

    private final byte[] array;
    private final int mask;
    private int position;

    ArrayWalk(byte[] array, int bytes) {
        this.array = array;
        this.mask = bytes - 1;
    }

    /** Returns a batch of accesses in the order {@link #RANDOM} or {@link #CHAINED}, or with a stride such as "67". */
    static LongSupplier of(String order, int bytes) {
        if (shared == null) {
            shared = new byte[MAX_BYTES];
        }
        ArrayWalk walk = new ArrayWalk(shared, bytes);
        return switch (order) {
            case RANDOM -> walk::writeAtRandom;
            case CHAINED -> walk::readChain;
            default -> {
                int stride = Integer.parseInt(order);
                yield () -> walk.writeWithStride(stride);
            }
        };
    }

    long writeWithStride(int stride) {
        int i = position;
        for (int access = 0; access < Task.BATCH; access++) {
            i += stride;
            array[i & mask] = 0;
        }
        position = i;
        return i;
    }

    long writeAtRandom() {
        int i = position;
        for (int access = 0; access < Task.BATCH; access++) {
            i = i * MULTIPLIER + INCREMENT;
            array[i & mask] = 0;
        }
        position = i;
        return i;
    }

    long readChain() {
        int i = position;
        for (int access = 0; access < Task.BATCH; access++) {
            i = i * MULTIPLIER + INCREMENT + array[i & mask];
        }
        position = i;
        return i;
    }
}

package org.sieveatlas.eratosthenes.library.factoring;

import java.util.Arrays;
import org.sieveatlas.api.ArithmeticFunctions.OnPrimePowers;

/** Cells for any numbers and any arithmetic. */
final class LongCells implements Cells {
    private final Arithmetic arithmetic;
    private final long[] rests;
    private final long[] values;

    /** Entry i is i. JDK 17 vectorises a loop that reads it, but not one that uses its own index. */
    private final long[] indices;

    LongCells(Arithmetic arithmetic, int capacity) {
        this.arithmetic = arithmetic;
        rests = new long[capacity];
        indices = new long[capacity];
        values = new long[capacity];
        Arrays.setAll(indices, i -> i);
    }

    @Override
    public void copy(Cells pattern, int phase, int from, int end) {
        System.arraycopy(((LongCells) pattern).rests, phase, rests, from, end - from);
        System.arraycopy(((LongCells) pattern).values, phase, values, from, end - from);
    }

    @Override
    public void multiplyByHalves(long low, int from, int end) {
        for (int i = from; i < end; i++) {
            rests[i] = (rests[i] * (low + indices[i])) >>> 1;
        }
    }

    @Override
    public int stride(int first, int p, int end, long inverse, long factor) {
        int i = first;
        for (; i < end; i += p) {
            rests[i] *= inverse;
            values[i] = arithmetic.times(values[i], factor);
        }
        return i;
    }

    @Override
    public void strideTwos(int first, int step, int end, int twos, long factor) {
        for (int i = first; i < end; i += step) {
            rests[i] >>= twos;
            values[i] = arithmetic.times(values[i], factor);
        }
    }

    @Override
    public void save(int first, int step, int end, long[] saved) {
        for (int i = first, s = 0; i < end; i += step, s++) {
            saved[s] = values[i];
        }
    }

    @Override
    public void restore(int first, int step, int end, long inverse, long factor, long[] saved, int from, int apart) {
        for (int i = first, s = from; i < end; i += step, s += apart) {
            rests[i] *= inverse;
            values[i] = arithmetic.times(saved[s], factor);
        }
    }

    @Override
    public void multiplyByRule(OnPrimePowers rule, int from, int end, int[] unfinished) {
        int count = listUnfinished(from, end, unfinished);
        for (int j = 0; j < count; j++) {
            int i = unfinished[j];
            values[i] = arithmetic.times(values[i], arithmetic.reduce(rule.valueAt(rests[i], 1, rests[i])));
        }
    }

    private int listUnfinished(int from, int end, int[] unfinished) {
        int count = 0;
        for (int i = from; i < end; i++) {
            unfinished[count] = i;
            count += (int) ((1 - rests[i]) >>> 63);
        }
        return count;
    }

    @Override
    public long rest(int i) {
        return rests[i];
    }

    @Override
    public long value(int i) {
        return values[i];
    }

    @Override
    public void set(int i, long rest, long value) {
        rests[i] = rest;
        values[i] = value;
    }

    @Override
    public void multiplyByLine(Rule.Line line, int end) {
        long correction = 1 - line.slope() - line.offset();
        for (int i = 0; i < end; i++) {
            long atRest = line.slope() * rests[i] + line.offset() + (((rests[i] - 2) >> 63) & correction);
            values[i] = Math.multiplyExact(values[i], atRest);
        }
    }

    @Override
    public void copyValues(int end, Values table, int at) {
        System.arraycopy(values, 0, table.longs, at, end);
    }
}

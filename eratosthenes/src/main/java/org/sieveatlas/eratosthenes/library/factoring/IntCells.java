package org.sieveatlas.eratosthenes.library.factoring;

import java.util.Arrays;
import org.sieveatlas.api.ArithmeticFunctions.OnPrimePowers;

/**
 * Cells for numbers and values that are known to fit an {@code int}. Twice as many fit a cache or a vector, and no
 * product needs a check.
 */
final class IntCells implements Cells {
    private final Arithmetic arithmetic;

    /** 0 if the values are exact. Otherwise a value may be up to twice this, until the last step. */
    private final int modulus;

    private final int[] rests;
    private final int[] values;

    /** Entry i is i. JDK 17 vectorises a loop that reads it, but not one that uses its own index. */
    private final int[] indices;

    IntCells(Arithmetic arithmetic, int capacity) {
        this.arithmetic = arithmetic;
        modulus = (int) arithmetic.modulus();
        rests = new int[capacity];
        indices = new int[capacity];
        values = new int[capacity];
        Arrays.setAll(indices, i -> i);
    }

    @Override
    public void copy(Cells pattern, int phase, int from, int end) {
        System.arraycopy(((IntCells) pattern).rests, phase, rests, from, end - from);
        System.arraycopy(((IntCells) pattern).values, phase, values, from, end - from);
    }

    @Override
    public void multiplyByHalves(long low, int from, int end) {
        int first = (int) low;
        for (int i = from; i < end; i++) {
            rests[i] = (rests[i] * (first + indices[i])) >>> 1;
        }
    }

    @Override
    public int stride(int first, int p, int end, long inverse, long factor) {
        return modulus == 0
                ? strideExactly(first, p, end, (int) inverse, (int) factor)
                : strideModulo(first, p, end, (int) inverse, (int) factor);
    }

    /** Two at a turn: with one, the time doubles or not as the JIT happens to place the loop. */
    private int strideExactly(int first, int p, int end, int inverse, int factor) {
        int[] rests = this.rests;
        int[] values = this.values;
        int i = first;
        for (; i < end - p; i += 2 * p) {
            rests[i] *= inverse;
            values[i] *= factor;
            rests[i + p] *= inverse;
            values[i + p] *= factor;
        }
        if (i < end) {
            rests[i] *= inverse;
            values[i] *= factor;
            i += p;
        }
        return i;
    }

    private int strideModulo(int first, int p, int end, int inverse, int factor) {
        int[] rests = this.rests;
        int[] values = this.values;
        int modulus = this.modulus;
        long ratio = ((long) factor << 32) / modulus;
        int i = first;
        for (; i < end - p; i += 2 * p) {
            rests[i] *= inverse;
            values[i] = times(values[i], factor, ratio, modulus);
            rests[i + p] *= inverse;
            values[i + p] = times(values[i + p], factor, ratio, modulus);
        }
        if (i < end) {
            rests[i] *= inverse;
            values[i] = times(values[i], factor, ratio, modulus);
            i += p;
        }
        return i;
    }

    /**
     * Shoup's method, for a factor that is used many times. The ratio is the factor over the modulus, to 32 binary
     * places. The quotient that it gives is short by 1 at most, so the result is below twice the modulus.
     */
    private static int times(int value, int factor, long ratio, int modulus) {
        return value * factor - (int) ((value * ratio) >>> 32) * modulus;
    }

    @Override
    public void strideTwos(int first, int step, int end, int twos, long factor) {
        if (modulus == 0) {
            for (int i = first; i < end; i += step) {
                rests[i] >>= twos;
                values[i] *= (int) factor;
            }
            return;
        }
        long ratio = (factor << 32) / modulus;
        for (int i = first; i < end; i += step) {
            rests[i] >>= twos;
            values[i] = times(values[i], (int) factor, ratio, modulus);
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
            rests[i] *= (int) inverse;
            values[i] = (int) (modulus == 0 ? saved[s] * factor : arithmetic.times(saved[s], factor));
        }
    }

    @Override
    public void multiplyByRule(OnPrimePowers rule, int from, int end, int[] unfinished) {
        // An exact rule has no known bound, so it never has these cells: there is a modulus.
        for (int i = from; i < end; i++) {
            values[i] -= modulus & ((modulus - 1 - values[i]) >> 31);
        }
        int count = listUnfinished(from, end, unfinished);
        for (int j = 0; j < count; j++) {
            int i = unfinished[j];
            values[i] = (int) arithmetic.times(values[i], arithmetic.reduce(rule.valueAt(rests[i], 1, rests[i])));
        }
    }

    private int listUnfinished(int from, int end, int[] unfinished) {
        int count = 0;
        for (int i = from; i < end; i++) {
            unfinished[count] = i;
            count += (1 - rests[i]) >>> 31;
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
        rests[i] = (int) rest;
        values[i] = (int) value;
    }

    @Override
    public void multiplyByLine(Rule.Line line, int end) {
        int slope = (int) line.slope();
        int offset = (int) line.offset();
        int correction = 1 - slope - offset;
        for (int i = 0; i < end; i++) {
            values[i] *= slope * rests[i] + offset + (((rests[i] - 2) >> 31) & correction);
        }
    }

    @Override
    public void copyValues(int end, Values table, int at) {
        System.arraycopy(values, 0, table.ints, at, end);
    }
}

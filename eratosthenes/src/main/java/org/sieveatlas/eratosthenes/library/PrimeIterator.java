package org.sieveatlas.eratosthenes.library;

import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.PrimitiveIterator;
import java.util.function.LongConsumer;
import org.sieveatlas.eratosthenes.library.counting.SmallTable;
import org.sieveatlas.eratosthenes.tuned.PrimeCursor;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * A window's primes, upwards or downwards, found on the reader's thread as they are asked for. They come from the
 * {@link SmallTable} for as long as it has them, and are sieved from there on.
 */
public final class PrimeIterator implements PrimitiveIterator.OfLong, AutoCloseable {
    private static final int BUFFER = 1024;

    /** No range of this many numbers holds more primes than the buffer. */
    private static final int TABLE_STEP = 1 << 12;

    private final HeapShare share = new HeapShare();
    private final boolean descending;
    private final Interruption interruption;
    private final long[] buffer = new long[BUFFER];
    private int next;
    private int size;

    /** The numbers whose primes have not yet come into the buffer. */
    private long start;

    private long stop;

    private boolean isPastTable;
    private long expected;

    public PrimeIterator(long start, long stop, boolean descending, Interruption interruption) {
        this.start = start;
        this.stop = stop;
        this.descending = descending;
        this.interruption = interruption;
    }

    /** Says that about this many numbers will be read. */
    void expect(long numbers) {
        expected = numbers;
    }

    @Override
    public boolean hasNext() {
        return next < size || refill();
    }

    @Override
    public long nextLong() {
        int index = next;
        if (index >= size) {
            index = firstOfNextBatch();
        }
        next = index + 1;
        return buffer[index];
    }

    private int firstOfNextBatch() {
        if (!refill()) {
            throw new NoSuchElementException("there are no more primes in the range");
        }
        return 0;
    }

    @Override
    public void forEachRemaining(LongConsumer action) {
        Objects.requireNonNull(action, "action");
        share.keep();
        while (hasNext()) {
            passBuffer(action);
        }
    }

    private void passBuffer(LongConsumer action) {
        while (next < size) {
            action.accept(buffer[next++]);
        }
    }

    private boolean refill() {
        if (interruption != Interruption.OWN_THREAD) {
            interruption.checkAll();
        }
        int found = 0;
        while (found == 0 && !isPastTable && start <= stop) {
            found = readTable();
        }
        size = isPastTable ? readCursor() : found;
        next = 0;
        if (descending) {
            reverseBuffer();
        }
        if (size == 0) {
            close();
        }
        return size > 0;
    }

    private int readTable() {
        long span = Math.min(stop - start, TABLE_STEP - 1);
        long low = descending ? stop - span : start;
        SmallTable table = SmallTable.reaching(low + span);
        if (table == null) {
            isPastTable = true;
            return 0;
        }
        pass(low, low + span);
        int count = table.count(low, low + span);
        table.fill(buffer, count, low);
        return count;
    }

    private int readCursor() {
        PrimeCursor cursor = share.resume();
        if (cursor == null) {
            cursor = new PrimeCursor(start, stop, descending, new Slicer(1, share), interruption);
            cursor.expect(expected);
        }
        try {
            int count = cursor.fill(buffer);
            if (count > 0) {
                pass(buffer[0], buffer[count - 1]);
            }
            return count;
        } finally {
            share.suspend(cursor);
        }
    }

    /** Moves on beyond the numbers in [low, high]. */
    private void pass(long low, long high) {
        if (descending) {
            stop = low - 1;
        } else {
            start = high + 1;
        }
    }

    private void reverseBuffer() {
        for (int i = 0; i < size / 2; i++) {
            long greater = buffer[size - 1 - i];
            buffer[size - 1 - i] = buffer[i];
            buffer[i] = greater;
        }
    }

    /** Gives back its share of the heap. One that is abandoned does so when it is collected, or reclaimed. */
    @Override
    public void close() {
        share.close();
    }
}

package org.sieveatlas.eratosthenes.tuned;

import java.util.function.LongBinaryOperator;
import org.sieveatlas.eratosthenes.tuned.planes.SmallPrimes;
import org.sieveatlas.eratosthenes.tuned.threads.Interruption;

/**
 * Gives the primes of a window in order, on request and on the caller's thread. Its segments start narrow and widen,
 * so its work and memory follow the position reached and not the stop.
 */
public final class PrimeCursor implements PrimeSource {
    private final long stop;
    private final Tuning tuning;
    private final SievingPrimes sievingPrimes;
    private final Interruption interruption;

    /** Given the bounds of a segment, it returns a stop for which there is memory. Null if there is always enough. */
    private final LongBinaryOperator narrower;

    private Workspace workspace;

    /** The entries of the table of small primes that are still to be given. */
    private int tableFrom;

    private final int tableTo;

    /** The last number that the table or a finished segment covers. */
    private long reached;

    private long width = Tuning.FIRST_WIDTH;
    private long lastWidth;

    /** Whether the bitmap holds a finished segment, and not one that was interrupted. */
    private boolean readable;

    /** Takes bounds from 0; a start above the stop gives no primes. */
    public PrimeCursor(long start, long stop, LongBinaryOperator narrower, Interruption interruption) {
        this(start, stop, Tuning.DEFAULT, narrower, interruption);
    }

    PrimeCursor(long start, long stop, Tuning tuning) {
        this(start, stop, tuning, null, Interruption.OWN_THREAD);
    }

    private PrimeCursor(long start, long stop, Tuning tuning, LongBinaryOperator narrower, Interruption interruption) {
        this.stop = stop;
        this.tuning = tuning;
        this.narrower = narrower;
        this.interruption = interruption;
        sievingPrimes = new SievingPrimes(tuning);
        workspace = new Workspace(tuning, interruption);
        tableFrom = SmallPrimes.rank(SmallPrimes.TABLE, start - 1);
        tableTo = SmallPrimes.rank(SmallPrimes.TABLE, stop);
        reached = Math.max(start - 1, SmallPrimes.LIMIT);
    }

    /**
     * Puts the next primes at the front of {@code buffer}, which must not be empty, and returns how many. That may be
     * fewer than fit, but is 0 only at the end.
     *
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; no prime is lost by it
     */
    @Override
    public int fill(long[] buffer) {
        int n = 0;
        while (tableFrom < tableTo && n < buffer.length) {
            buffer[n++] = SmallPrimes.TABLE[tableFrom++];
        }
        if (n == 0 && readable) {
            n = workspace.bitmap.read(buffer);
        }
        while (n == 0 && reached < stop) {
            sieveNextSegment();
            n = workspace.bitmap.read(buffer);
        }
        return n;
    }

    private void sieveNextSegment() {
        Segment segment = Segment.of(reached + 1, stop, width);
        readable = false;
        if (narrower != null) {
            segment = new Segment(segment.start(), narrower.applyAsLong(segment.start(), segment.stop()));
            if (segment.width() < lastWidth * 3 / 4) {
                workspace = new Workspace(tuning, interruption); // Gives back the memory of the wider segments.
            }
            lastWidth = segment.width();
        }
        workspace.sieve(segment, Tuplet.SINGLE, sievingPrimes.upTo(segment.planeDepth(tuning)), KeptPrimes.NONE);
        readable = true;
        reached = segment.stop();
        width = Math.min(Tuning.WIDENING * width, Segment.bitmapWidth(reached, tuning));
    }
}

package org.sieveatlas.benchmarks.costs;

import java.util.Arrays;

/** One level of cache. A line may lie in one set only, and the set's least recently used line leaves first. */
final class Cache {
    static final int LINE_BYTES = 64;

    /** The lines of each set in turn, the most recently used first. */
    private final long[] lines;

    private final int ways;
    private final int sets;

    long misses;

    /** Takes powers of two. */
    Cache(int bytes, int ways) {
        this.ways = ways;
        sets = bytes / LINE_BYTES / ways;
        lines = new long[sets * ways];
        Arrays.fill(lines, -1);
    }

    /** Brings the line in, and tells whether it was missing. */
    boolean misses(long line) {
        int first = (int) (line & (sets - 1)) * ways;
        long moved = line;
        for (int i = first; i < first + ways; i++) {
            long here = lines[i];
            lines[i] = moved;
            if (here == line) {
                return false;
            }
            moved = here;
        }
        misses++;
        return true;
    }
}

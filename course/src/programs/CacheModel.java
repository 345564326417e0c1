package programs;

import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Runs the classic sieve against a model of one cache, and counts how many of its
 * crossings miss. The arguments are n and the number of lines in the cache.
 *
 * @see "course/pages/caches.adoc, which explains the numbered marks in the source"
 */
public final class CacheModel {
    // tag::model[]
    private static final int LINE_BYTES = 64;

    /** The lines in the cache, from the least recently used to the most. */
    private final Set<Long> lines = new LinkedHashSet<>();

    private final int capacity;
    long accesses;
    long misses;

    void access(long address) {
        long line = address / LINE_BYTES;
        accesses++;
        if (!lines.remove(line)) { // <1>
            misses++;
            if (lines.size() == capacity) {
                lines.remove(lines.iterator().next()); // <2>
            }
        }
        lines.add(line); // <3>
    }
    // end::model[]

    CacheModel(int capacity) {
        this.capacity = capacity;
    }

    /** Makes the classic sieve's crossings, where the flag of x has the address x. */
    void sieve(int n) {
        boolean[] crossed = new boolean[n + 1];
        for (long p = 2; p * p <= n; p++) {
            if (!crossed[(int) p]) {
                for (long x = p * p; x <= n; x += p) {
                    crossed[(int) x] = true;
                    access(x);
                }
            }
        }
    }

    public static void main(String[] args) {
        CacheModel cache = new CacheModel(argument(args, 1, 512));
        try {
            cache.sieve(argument(args, 0, 100));
        } catch (OutOfMemoryError tooLarge) {
            System.err.println("There is too little memory for n = " + args[0] + ". Choose a smaller n.");
            System.exit(2);
        }
        System.out.println("crossings: " + cache.accesses);
        System.out.println("misses: " + cache.misses);
    }

    private static int argument(String[] args, int index, int otherwise) {
        if (index < args.length && !args[index].matches("[1-9][0-9]{0,8}")) {
            System.err.println("Give a number from 1 to 999999999, in digits only, not " + args[index]);
            System.exit(2);
        }
        return index < args.length ? Integer.parseInt(args[index]) : otherwise;
    }
}

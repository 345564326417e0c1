package programs;

import java.util.stream.LongStream;

/**
 * Sums the Moebius function up to n with no sieve, in time n^(3/4) and memory n^(1/2).
 *
 * @see "course/pages/sums.adoc, which explains the numbered marks in the source"
 */
public final class Mertens {
    private static final long LIMIT = 100_000_000_000L;

    private Mertens() {}

    public static void main(String[] args) {
        System.out.println(mertens(Launcher.number(String.join(" ", args), LIMIT)));
    }

    // tag::mertens[]
    /** The different values of n / k, from n down to 1. */
    static long[] quotients(long n) {
        LongStream.Builder values = LongStream.builder();
        for (long k = 1; k <= n; k = n / (n / k) + 1) {
            values.add(n / k);
        }
        return values.build().toArray();
    }

    static long mertens(long n) {
        long root = (long) Math.sqrt((double) n);
        long[] values = quotients(n);
        long[] sums = new long[values.length];
        for (int i = values.length - 1; i >= 0; i--) { // <1>
            long v = values[i];
            sums[i] = 1;
            long k = 2;
            while (k <= v) {
                long q = v / k;
                long last = v / q; // <2>
                long index = q <= root ? values.length - q : n / q - 1; // <3>
                sums[i] -= (last - k + 1) * sums[(int) index];
                k = last + 1;
            }
        }
        return n == 0 ? 0 : sums[0];
    }
    // end::mertens[]
}

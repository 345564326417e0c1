package org.sieveatlas.eratosthenes.library.counting;

import org.sieveatlas.api.Bounds;

/**
 * The products p q up to x of two primes above y, which phi counts although they are not prime. For each p up to the
 * root of x there are pi(x / p) - pi(p) + 1 with q at least p. As the main sieve climbs, p falls, so a second sieve
 * finds the primes p from the top down. It serves one thread.
 */
final class TwoPrimeProducts {
    private final Plan plan;
    private final SegmentSieve source;

    /** The least p that the chunk in hand can need. */
    private long floor;

    private long found;

    TwoPrimeProducts(Plan plan, PrimeTable table, SegmentPatterns patterns) {
        this.plan = plan;
        source = new SegmentSieve(table.primes, patterns, plan.segmentWords());
    }

    /** Returns the sum of pi(p) - 1 over the {@code count} primes that follow the first {@code a}. */
    static long correction(long a, long count) {
        return a * count + count * (count - 1) / 2;
    }

    /** Prepares for segments that rise to {@code high}. */
    void startChunk(long high) {
        floor = Math.max(plan.y(), plan.x() / high);
        found = 0;
    }

    /** Returns how many primes p the chunk has had. */
    long found() {
        return found;
    }

    /** Subtracts pi(x / p) wherever x / p falls in a finished segment. */
    void addTo(Tally tally, SegmentSieve sieve) {
        long above = Math.max(plan.y(), plan.x() / sieve.high());
        long upTo = Math.min(Bounds.floorSqrt(plan.x()), plan.x() / Math.max(1, sieve.low()));
        while (upTo > above) {
            if (upTo < source.low() || upTo >= source.high()) {
                long end = upTo / Wheel30.PER_WORD + 1;
                long start = Math.max(floor / Wheel30.PER_WORD, end - plan.segmentWords());
                source.start(start * Wheel30.PER_WORD, end * Wheel30.PER_WORD);
                source.finish();
            }
            long first = Math.max(above + 1, source.low());
            subtract(tally, sieve, first, upTo);
            upTo = first - 1;
        }
    }

    private void subtract(Tally tally, SegmentSieve sieve, long first, long last) {
        long[] words = source.counts().words;
        long base = source.low();
        long sum = 0;
        int count = 0;
        for (int w = Wheel30.word((int) (first - base)); w <= Wheel30.word((int) (last - base)); w++) {
            for (long rest = words[w]; rest != 0; rest &= rest - 1) {
                long p = base + Wheel30.number(Long.SIZE * w + Long.numberOfTrailingZeros(rest));
                if (p >= first && p <= last) {
                    sum += sieve.counts().upTo((int) (plan.x() / p - sieve.low()));
                    count++;
                }
            }
        }
        tally.addLeaves(Tally.FINISHED, -sum, -count);
        found += count;
    }
}

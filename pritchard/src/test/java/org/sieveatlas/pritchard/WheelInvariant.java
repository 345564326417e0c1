package org.sieveatlas.pritchard;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/**
 * Before round p, the wheel's length is the product of the primes below p, or n if that is less, and its members are
 * the numbers up to that length with no prime factor below p.
 */
class WheelInvariant extends Invariant {
    final Set<Long> members = new TreeSet<>(Set.of(1L));
    private final int firstLength;
    private long length;

    WheelInvariant(int n, int firstLength) {
        super(n);
        this.firstLength = firstLength;
        length = Math.min(firstLength, n);
    }

    /** Returns the composites that a dynamic wheel ever holds: those within its length in their least factor's round. */
    static List<Long> compositesMet(int n) {
        return Numbers.composites(n, x -> x <= Numbers.productOfPrimesBelow(Numbers.lp(x) + 1, n));
    }

    @Override
    public void round(long p) {
        assertEquals(Numbers.productOfPrimesBelow(p, n), length, "the length");
        expectMembers(Numbers.where(1, length, w -> w == 1 || Numbers.lp(w) >= p));
    }

    @Override
    public void roll(long from, long stop) {
        assertEquals(length, from, "the length that rolls");
        assertTrue(stop > from, "the wheel rolls nowhere");
        length = stop;
    }

    @Override
    public void insert(long x) {
        assertTrue(x <= length && members.add(x), () -> x + " cannot join");
    }

    @Override
    public void cross(long x, long p) {
        assertTrue(members.remove(x), () -> x + " is not a member");
    }

    @Override
    public void prime(long p) {
        assertTrue(firstLength % p == 0 || members.remove(p), () -> p + " is not a member");
    }

    @Override
    void finish() {
        assertEquals(n, length, "the last length");
        assertEquals(Set.of(1L), members, "the members that were not output");
    }

    void expectMembers(List<Long> expected) {
        assertEquals(expected, List.copyOf(members), "the members");
    }
}

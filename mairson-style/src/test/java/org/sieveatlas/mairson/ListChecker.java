package org.sieveatlas.mairson;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Follows a linked list through its splices, each of which must pass over just the number last crossed. */
abstract class ListChecker extends RoundChecker {
    private final NavigableSet<Long> list = new TreeSet<>();
    private long crossed;

    ListChecker(int n) {
        super(n);
        candidates().forEach(list::add);
    }

    @Override
    List<Long> survivors() {
        return List.copyOf(list);
    }

    boolean inList(long x) {
        return list.contains(x);
    }

    @Override
    public void skip(long prime) {
        assertEquals(primeAfter(wheelPrime), prime, where("the wheel's next prime"));
        wheelPrime = prime;
        list.removeIf(x -> x % prime == 0);
    }

    @Override
    public void cross(long x, long prime) {
        assertEquals(p, prime, where("the prime that crosses " + x));
        checkCrossing(x);
        due.remove(x);
        crossed = x;
    }

    /** Checks the invariant of the inner loop, just before {@code x} is removed. */
    abstract void checkCrossing(long x);

    @Override
    public void link(long from, long to) {
        assertTrue(list.remove(crossed), where("a second unlinking of " + crossed));
        assertEquals(list.lower(crossed) == null ? 1 : list.lower(crossed), from, where("before " + crossed));
        assertEquals(list.higher(crossed) == null ? n + 1 : list.higher(crossed), to, where("after " + crossed));
    }
}

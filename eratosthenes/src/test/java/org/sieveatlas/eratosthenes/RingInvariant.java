package org.sieveatlas.eratosthenes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.sieveatlas.api.Probe;
import org.sieveatlas.testkit.Oracle;

/**
 * Checks at each number m that the ring holds just the primes whose squares are below m, each once and in the slot of
 * its least multiple from m on. The ring's length and position come from the lemma on laps, not from the sieve.
 */
final class RingInvariant implements Probe {
    private final Map<Long, Deque<Long>> stacks = new HashMap<>();
    private long reached = 1;
    private long lap = 1;

    @Override
    public void push(String stack, long slot, long p) {
        stacks.computeIfAbsent(slot, empty -> new ArrayDeque<>()).push(p);
    }

    @Override
    public void pop(String stack, long slot, long p) {
        assertEquals(stacks.get(slot).pop(), p, "the top of slot " + slot);
    }

    @Override
    public void round(long m) {
        reached++;
        assertEquals(reached, m, "the next number");
        if (m == (lap + 1) * (lap + 2)) {
            lap++;
        }
        long slots = 2 * (lap + 1);
        long pos = m - lap * (lap + 1);
        Map<Long, Long> due = new TreeMap<>();
        for (long p = 2; p * p < m; p++) {
            if (Oracle.isPrime(p)) {
                due.put(p, (pos + (p - m % p) % p) % slots);
            }
        }
        Map<Long, Long> held = new TreeMap<>();
        stacks.forEach((slot, primes) -> primes.forEach(p -> {
            if (held.put(p, slot) != null) {
                throw new AssertionError("at " + m + ", " + p + " is in the ring twice");
            }
        }));
        if (!held.equals(due)) {
            throw new AssertionError("at " + m + ", the primes are in slots " + held + ", not " + due);
        }
    }
}

package org.sieveatlas.eratosthenes;

import java.util.Arrays;
import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.function.LongConsumer;
import org.sieveatlas.api.Bounds;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.IncrementalSieve;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Shape;

/**
 * The sieve without a bound: a ring of stacks holds each sieving prime in the slot of its next multiple. Time
 * n log log n; the ring has about twice as many slots as the root of the number reached.
 *
 * <p>The number m has the slot pos, and m + d has the slot d further round. Each prime in the slot of m crosses m, and
 * moves on by its own value. An empty slot means that m is prime, unless m is a square: then its root is prime, and
 * joins the ring.
 *
 * <p>The ring grows only when pos returns to 0. Then no prime's slot has wrapped round, so new slots at the end change
 * no distance. Two more slots for each turn keep it about twice as long as the root of m.
 *
 * @see <a href="{@docRoot}/../sieves/eratosthenes-rolling.html">Its page</a>,
 *     eratosthenes/src/site/sieves/eratosthenes-rolling.adoc, which explains the numbered marks in the source
 * @since 1.0.0
 */
public final class RollingEratosthenes implements IncrementalSieve {
    private static final Description DESCRIPTION = Description.of("eratosthenes-rolling")
            .title("Rolling Eratosthenes")
            .family("eratosthenes")
            .summary("No bound: each prime waits in a ring, in the slot of its next multiple")
            .credit("After Jonathan Sorenson, 2015")
            .time("O(n log log n)")
            .space("O(√n) bytes")
            .maxLimit(100_000_000_000_000_000L, "the slots of its ring are numbered by an int")
            .bytes(RollingEratosthenes::bytes)
            .promises(Promise.CROSSES_EVERY_COMPOSITE, Promise.CROSSES_BY_PRIMES)
            .parent("eratosthenes-segmented", "roll on one number at a time")
            .rounds("the number {value}")
            .shows(Shape.BUCKETS, "ring", "{value} waits in slot {slot}, the slot of its next multiple.")
            .build();

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public PrimitiveIterator.OfLong iterator(Probe probe) {
        return new Pass(DESCRIPTION.maxLimit(), probe);
    }

    // tag::bounded[]
    @Override
    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
        Pass pass = new Pass(DESCRIPTION.check(stop), probe);
        while (pass.hasNext()) {
            primes.accept(pass.nextLong());
        }
    }
    // end::bounded[]

    /** The arrays take 6 bytes for each slot of their capacity, and those that they outgrew as much again. */
    private static long bytes(long n) {
        long capacity = 2 * Long.highestOneBit(2 * Bounds.floorSqrt(n) + 1);
        return 12 * capacity;
    }

    /** One pass over the numbers, which pauses at each prime. Its limit only stops it, and is no part of the method. */
    static final class Pass implements PrimitiveIterator.OfLong {
        private final long limit;
        private final Probe probe;
        private boolean primeWaiting;

        Pass(long limit, Probe probe) {
            this.limit = limit;
            this.probe = probe;
        }

        // The fields start one step short of a turn, so that the first step has m = 2, pos = 0 and 4 slots.
        // tag::sieve[]
        private long m = 1; // the number reached
        private int r = 2; // the root of the next square
        private int slots = 2; // the length of the ring
        private int pos = 1; // the slot of m

        /** Moves to the next number, and tells whether it is prime. */
        private boolean step() {
            m++;
            pos++;
            if (pos == slots) { // <1>
                pos = 0;
                slots += 2;
                makeRoom();
            }
            probe.round(m);
            boolean prime = isEmpty(pos);
            if (m == (long) r * r) {
                if (prime) { // <2>
                    push(pos, r);
                    prime = false;
                }
                r++;
            }
            while (!isEmpty(pos)) { // <3>
                int p = pop(pos);
                probe.cross(m, p);
                push((pos + p) % slots, p);
            }
            return prime; // <4>
        }
        // end::sieve[]

        // A prime is in only one stack at a time, so all the stacks share two arrays.
        // tag::stacks[]
        private int[] top = new int[2]; // top[s] is the top prime in slot s, or 0
        private int[] below = new int[2]; // below[p] is the prime under p, or 0

        private boolean isEmpty(int slot) {
            return top[slot] == 0;
        }

        private void push(int slot, int p) {
            below[p] = top[slot];
            top[slot] = p;
            probe.push("ring", slot, p);
        }

        private int pop(int slot) {
            int p = top[slot];
            top[slot] = below[p];
            probe.pop("ring", slot, p);
            return p;
        }

        private void makeRoom() {
            if (slots > top.length) {
                top = Arrays.copyOf(top, 2 * top.length);
                below = Arrays.copyOf(below, top.length / 2 + 1); // p <= slots / 2
            }
        }
        // end::stacks[]

        @Override
        public boolean hasNext() {
            while (!primeWaiting && m < limit) {
                primeWaiting = step();
            }
            return primeWaiting;
        }

        @Override
        public long nextLong() {
            if (!hasNext()) {
                throw new NoSuchElementException("there are no more primes up to the limit, " + limit);
            }
            primeWaiting = false;
            return m;
        }
    }
}

package org.sieveatlas.mairson;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Probe;

/**
 * The wheel for a limit n: its length is the largest primorial up to n / ln n, or 1 if n is below 2.
 *
 * <p>A number w is coprime to the length if and only if w + length is. So the first turn is sieved, and the rest is
 * <em>rolled</em>: each member w gives the member w + length, and the walk goes on into the members that it has added.
 *
 * @see "mairson-style/src/site/sieves/mairson-presieved.adoc, which explains the numbered marks in the source"
 */
final class Wheel {
    /** Their product is past n / ln n for every {@code int} n, so no wheel takes them all. */
    private static final int[] PRIMES = {2, 3, 5, 7, 11, 13, 17, 19, 23};

    private final int n;
    private int length = 1;
    private int size; // how many of PRIMES divide the length

    Wheel(int n) {
        this.n = n;
        while (n >= 2 && length * PRIMES[size] <= n / Math.log(n)) {
            length *= PRIMES[size++];
        }
    }

    int length() {
        return length;
    }

    /** Passes on the wheel's own primes, and returns the list of the numbers from 2 to n that none of them divides. */
    // tag::roll[]
    SurvivorList rollOut(LongConsumer primes, Probe probe) {
        boolean[] struck = new boolean[length + 1];
        for (int i = 0; i < size; i++) {
            probe.skip(PRIMES[i]);
            primes.accept(PRIMES[i]);
            for (int x = PRIMES[i]; x <= length; x += PRIMES[i]) { // <1>
                struck[x] = true;
            }
        }
        SurvivorList list = new SurvivorList(n, probe);
        for (int w = 2; w <= length; w++) {
            if (!struck[w]) {
                list.append(w);
            }
        }
        for (int w = 1; w <= n - length; w = list.next(w)) { // <2>
            list.append(w + length);
        }
        list.close();
        return list;
    }
    // end::roll[]
}

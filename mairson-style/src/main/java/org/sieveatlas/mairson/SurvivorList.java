package org.sieveatlas.mairson;

import java.util.function.LongConsumer;
import org.sieveatlas.api.Probe;

/**
 * A doubly linked list of numbers in increasing order, between the head 1 and the anchor n + 1.
 *
 * @see "mairson-style/src/site/sieves/mairson.adoc"
 */
final class SurvivorList {
    private final int n;
    private final Probe probe;
    private final int[] succ; // for the head or a member, what follows it
    private final int[] pred; // for a member or the anchor, what comes before it
    private int last = 1;

    /** Makes a list with no members. It is complete once {@link #close} has been called. */
    SurvivorList(int n, Probe probe) {
        this.n = n;
        this.probe = probe;
        succ = new int[n + 2];
        pred = new int[n + 2];
    }

    /** Returns the list of 2 to n. */
    static SurvivorList ofAll(int n, Probe probe) {
        SurvivorList list = new SurvivorList(n, probe);
        for (int x = 2; x <= n; x++) {
            list.append(x);
        }
        list.close();
        return list;
    }

    /** Adds {@code x}, which must be above every member. */
    void append(int x) {
        succ[last] = x;
        pred[x] = last;
        last = x;
    }

    /** Puts the anchor after the last member. */
    void close() {
        append(n + 1);
    }

    // tag::list[]
    int next(int x) {
        return succ[x];
    }

    int previous(int x) {
        return pred[x];
    }

    void unlink(int x) {
        succ[pred[x]] = succ[x];
        pred[succ[x]] = pred[x];
        probe.link(pred[x], succ[x]);
    }

    void forEach(LongConsumer primes) {
        for (int x = next(1); x <= n; x = next(x)) {
            primes.accept(x);
        }
    }
    // end::list[]
}

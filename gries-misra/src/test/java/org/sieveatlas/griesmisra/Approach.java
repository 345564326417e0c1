package org.sieveatlas.griesmisra;

import org.sieveatlas.api.Probe;

/** The four sets. */
enum Approach {
    DOUBLY,
    SINGLY,
    GAPS,
    LAZY;

    SurvivorSet newSet(int n, Probe probe) {
        return switch (this) {
            case DOUBLY -> new DoublyLinkedSet(n, probe);
            case SINGLY -> new SinglyLinkedSet(n, probe);
            case GAPS -> new GapSet(n, probe);
            case LAZY -> new LazySet(n, probe);
        };
    }
}

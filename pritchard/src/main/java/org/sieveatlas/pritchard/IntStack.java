package org.sieveatlas.pritchard;

import java.util.Arrays;

/** A stack of unboxed numbers that doubles its array when full. */
final class IntStack {
    private int[] items = new int[8];
    private int size;

    boolean isEmpty() {
        return size == 0;
    }

    void push(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    int pop() {
        return items[--size];
    }
}

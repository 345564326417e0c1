package org.sieveatlas.griesmisra;

import java.util.HashMap;
import java.util.Map;
import org.sieveatlas.api.Probe;

/** Keeps a copy of the arrays that a set reports. */
final class Cells implements Probe {
    private final Map<String, int[]> arrays = new HashMap<>();
    private final int n;

    Cells(int n) {
        this.n = n;
    }

    @Override
    public void cell(String array, long index, long value) {
        arrays.computeIfAbsent(array, name -> new int[n + 2])[(int) index] = (int) value;
    }

    int get(String array, int index) {
        return arrays.get(array)[index];
    }
}

package org.sieveatlas.benchmarks;

import java.util.ArrayList;
import java.util.List;

/**
 * A fork's heap. It is fixed and touched in advance, so that no timed run pays for growing it or for page faults.
 *
 * @param total its size in bytes
 */
record Heap(long total) {
    private static final long MIB = 1 << 20;
    private static final long YOUNG = 32 * MIB;
    private static final long HARNESS = 32 * MIB;

    /** Returns a heap for a sieve that holds this many bytes, with room for garbage so that collections are rare. */
    static Heap holding(long bytes) {
        long garbage = Math.min(8 * bytes, 512 * MIB);
        return new Heap((bytes + garbage + YOUNG + HARNESS) / MIB * MIB);
    }

    /** Returns a cautious guess at how long the system takes to hand over the pages, which a virtual machine is slow to do. */
    double secondsToTouch() {
        return total / 1e9;
    }

    List<String> jvmOptions() {
        // The serial collector keeps all of a run's work on its one thread, where the clock sees it.
        List<String> options = new ArrayList<>(
                List.of("-XX:+UseSerialGC", "-Xms" + total, "-Xmx" + total, "-Xmn" + YOUNG, "-XX:+AlwaysPreTouch"));
        if (System.getProperty("os.name").equals("Linux")) {
            options.add("-XX:+UseTransparentHugePages");
        }
        return options;
    }
}

package org.sieveatlas.testkit.checks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.Consumer;
import javax.management.JMException;
import javax.management.ObjectName;

/** Readings of the JVM's heap. */
public final class MemoryMeter {
    /** What a reading may be off by. */
    public static final long NOISE = 64 * 1024;

    /** The serial collector compacts fully only at every fourth collection. */
    private static final int COLLECTIONS = 4;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private MemoryMeter() {}

    /** Does the work twice, and returns the bytes that this thread allocates the second time, when its classes are loaded. */
    public static long allocatedBy(Runnable work) {
        work.run();
        return allocatedOnce(work);
    }

    public static long allocatedOnce(Runnable work) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        work.run();
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    /**
     * Returns the most bytes that the work holds at the moments when it runs the task that it is given. Garbage never
     * lifts the figure above {@code allowed}; below that it may, to save collections.
     */
    public static long mostHeld(long allowed, Consumer<Runnable> work) {
        live(); // The first reading loads classes.
        long baseline = leastLive(0);
        long[] most = {0};
        work.accept(() -> most[0] = Math.max(most[0], leastLive(baseline + Math.max(allowed, most[0])) - baseline));
        return most[0];
    }

    private static long leastLive(long lowEnough) {
        long least = Long.MAX_VALUE;
        for (int i = 0; i < COLLECTIONS && least > lowEnough; i++) {
            least = Math.min(least, live());
        }
        return least;
    }

    /**
     * Returns the bytes of all objects after a collection, which may leave some garbage: ask again for a lower figure.
     * They are added up by class, because G1 rounds the heap in use to regions that can be larger than a sieve.
     */
    private static long live() {
        return classHistogram()
                .lines()
                .filter(row -> row.startsWith("Total") || row.contains("jdk.internal.vm.Filler"))
                .mapToLong(row -> (row.startsWith("Total") ? 1 : -1)
                        * Long.parseLong(row.strip().split(" +", -1)[2]))
                .sum();
    }

    /** Returns a row for each class: its rank, its instances, their bytes and its name. The last has their total. */
    private static String classHistogram() {
        try {
            return (String) ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "gcClassHistogram",
                            new Object[] {null},
                            new String[] {String[].class.getName()});
        } catch (JMException unsupported) {
            throw new IllegalStateException("this JVM cannot weigh its heap; use a HotSpot JVM", unsupported);
        }
    }
}

package org.sieveatlas.testkit.checks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import javax.management.JMException;
import javax.management.ObjectName;

/** Readings of the JVM's heap. */
public final class MemoryMeter {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    private MemoryMeter() {}

    /** Does the work twice, and returns the bytes that this thread allocates the second time, when its classes are loaded. */
    public static long allocatedBy(Runnable work) {
        work.run();
        long before = allocatedByThisThread();
        work.run();
        return allocatedByThisThread() - before;
    }

    static long allocatedByThisThread() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }

    /**
     * Returns the bytes of all objects after a collection, which may leave some garbage: ask again for a lower figure.
     * They are added up by class, because G1 rounds the heap in use to regions that can be larger than a sieve.
     */
    static long live() {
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

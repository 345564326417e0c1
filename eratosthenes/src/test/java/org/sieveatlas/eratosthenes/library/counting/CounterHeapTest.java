package org.sieveatlas.eratosthenes.library.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.testkit.processes.Processes;

/** The counter keeps to its limit, and runs in a JVM whose heap is no larger than it says it needs. */
class CounterHeapTest {
    /** What a JVM needs for itself, and loses by rounding large arrays up to whole regions. */
    private static final long OVERHEAD_MIB = 12;

    /** Takes x, the threads and the limit in bytes, and prints the count. */
    static final class Child {
        public static void main(String[] arguments) {
            TunedCounter counter = new TunedCounter(Integer.parseInt(arguments[1]), Long.parseLong(arguments[2]));
            System.out.print(counter.count(Long.parseLong(arguments[0]), fraction -> {}));
        }

        private Child() {}
    }

    @Test
    void takesLessMemoryWhenItMust() {
        long x = 1_000_000_000_000L;
        long roomy = new TunedCounter(8, Long.MAX_VALUE).bytesNeeded(x);
        long least = new TunedCounter(8, 0).bytesNeeded(x);
        assertTrue(0 < least && least < roomy / 4, least + " and " + roomy);
        for (long limit = least; limit < roomy; limit += limit / 2) {
            TunedCounter counter = new TunedCounter(8, limit);
            assertTrue(counter.bytesNeeded(x) <= limit);
            assertEquals(37_607_912_018L, counter.count(x, fraction -> {}));
        }
    }

    @Test
    void anyCountFitsASmallHeap() {
        assertTrue(new TunedCounter(64, 48 << 20).bytesNeeded(Long.MAX_VALUE) <= 48 << 20);
    }

    @Tag("ci")
    @ParameterizedTest
    @CsvSource({"1000000000000000, 4, 1000, 29844570422669"})
    void fitsTheHeapThatItDeclares(long x, int threads, long limitMiB, String expected)
            throws IOException, InterruptedException {
        long declaredMiB = new TunedCounter(threads, limitMiB << 20).bytesNeeded(x) >> 20;
        List<String> flags = List.of("-Xmx" + (declaredMiB + OVERHEAD_MIB) + "m", "-XX:+UseG1GC");
        ProcessBuilder child = Processes.java(flags, Child.class, "" + x, "" + threads, "" + (limitMiB << 20));
        assertEquals(expected, Processes.run(child.redirectErrorStream(true)).outIfSuccessful());
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({"10000000000000000, 2, 8, 279238341033925", "100000000000000000, 8, 1000, 2623557157654233"})
    void longCountsFitTheHeapThatTheyDeclare(long x, int threads, long limitMiB, String expected)
            throws IOException, InterruptedException {
        fitsTheHeapThatItDeclares(x, threads, limitMiB, expected);
    }
}

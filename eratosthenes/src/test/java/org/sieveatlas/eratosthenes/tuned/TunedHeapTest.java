package org.sieveatlas.eratosthenes.tuned;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sieveatlas.eratosthenes.TunedEratosthenes;
import org.sieveatlas.testkit.processes.Processes;

/** Runs the sieve in JVMs whose heaps are no larger than it says it needs. */
class TunedHeapTest {
    /** What a JVM needs for itself, and loses by rounding large arrays up to whole regions. */
    private static final long OVERHEAD_MIB = 8;

    /** Takes the start, the stop, the threads and "count" or "list", and prints the number of primes. */
    static final class Child {
        private static long listed;

        public static void main(String[] arguments) {
            long start = Long.parseLong(arguments[0]);
            long stop = Long.parseLong(arguments[1]);
            TunedEratosthenes sieve = new TunedEratosthenes().withThreads(Integer.parseInt(arguments[2]));
            if (arguments[3].equals("list")) {
                sieve.forEachPrime(start, stop, p -> listed++);
            }
            System.out.print(arguments[3].equals("list") ? listed : sieve.count(start, stop));
        }

        private Child() {}
    }

    private static long declaredMiB(long start, long stop, int threads) {
        return (new TunedEratosthenes().withThreads(threads).bytesNeeded(start, stop) >> 20) + OVERHEAD_MIB;
    }

    private static String run(long heapMiB, long start, long stop, int threads, String task)
            throws IOException, InterruptedException {
        List<String> flags = List.of("-Xmx" + heapMiB + "m", "-XX:+UseG1GC");
        ProcessBuilder child = Processes.java(flags, Child.class, "" + start, "" + stop, "" + threads, task);
        return Processes.run(child.redirectErrorStream(true)).outIfSuccessful();
    }

    @ParameterizedTest
    @CsvSource({"0, 100000000000, 2, 64", "1000000000000000000, 1000000001000000000, 2, 512"})
    void declaresNoMoreThanThePromisedHeap(long start, long stop, int threads, long promisedMiB) {
        long declared = declaredMiB(start, stop, threads);
        assertTrue(declared <= promisedMiB * 3 / 4, declared + " MiB");
    }

    @ParameterizedTest
    @CsvSource({"0, 100000000, 4, list, 5761455", "999999999999000000, 1000000000000000000, 1, count, 23918"})
    void fitsTheHeapThatItDeclares(long start, long stop, int threads, String task, String primes)
            throws IOException, InterruptedException {
        assertEquals(primes, run(declaredMiB(start, stop, threads), start, stop, threads, task));
    }

    @Tag("slow")
    @ParameterizedTest
    @CsvSource({
        "0, 100000000000, 2, count, 4118054813",
        "1000000000000, 1001000000000, 8, list, 36190991",
        "1000000000000000, 1000001000000000, 1, count, 28946421",
        "1000000000000000, 1000001000000000, 3, list, 28946421",
        "1000000000000000000, 1000000001000000000, 1, count, 24127085",
        "1000000000000000000, 1000000001000000000, 2, list, 24127085"
    })
    void longRunsFitTheHeapThatTheyDeclare(long start, long stop, int threads, String task, String primes)
            throws IOException, InterruptedException {
        fitsTheHeapThatItDeclares(start, stop, threads, task, primes);
    }
}

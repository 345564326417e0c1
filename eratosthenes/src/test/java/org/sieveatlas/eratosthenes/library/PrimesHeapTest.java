package org.sieveatlas.eratosthenes.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.sieveatlas.eratosthenes.library.HeapUser.run;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The library inside an application that holds much of the heap. The counts are primesieve's and primecount's. */
class PrimesHeapTest {
    @Tag("ci")
    @Test
    void smallWorkIsDoneWhenTheOldGenerationIsFull() throws Exception {
        assertEquals("held 440312 664579", run("Serial", 1024, "hold:68 twins:0:1e8 array:0:1e7"));
    }

    @Tag("ci")
    @Test
    void arraysThatWereDroppedAreNoObstacle() throws Exception {
        assertEquals(
                "21336326 ".repeat(4).strip(),
                run("G1", 256, "array:0:4e8 ".repeat(4).strip(), "-XX:+DisableExplicitGC"));
    }

    @Tag("ci")
    @ParameterizedTest
    @ValueSource(strings = {"G1", "Serial"})
    void callsAtTheSameTimeDivideTheHeap(String collector) throws Exception {
        assertEquals("[2893937]", run(collector, 64, "together:8:count:1e15:1e8"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pauseUp", "pauseDown"})
    void anIdleIteratorGivesUpItsShareOnceAndLosesNoPrime(String task) throws Exception {
        assertEquals("quarter less 2893937", run("G1", 64, task + ":1e15:1e8"));
    }

    @Test
    void noCollectionIsAskedFor() throws Exception {
        String printed = run("G1", 256, "hold:90" + " count:1e12:1e7".repeat(10), "-Xlog:gc");
        assertEquals(10, printed.split(" 361726", -1).length - 1, printed);
        assertTrue(printed.contains("Pause Young"), printed);
        assertFalse(printed.contains("System.gc()"), printed);
    }

    @Test
    void aWindowIsCountedInLessMemoryWhenTheHeapIsNearlyFull() throws Exception {
        assertEquals("held 9305737", run("Serial", 128, "leave:5000 count:1e14:3e8"));
    }

    @Tag("ci")
    @ParameterizedTest
    @CsvSource({"G1, count:1e14:3e8, 9305737", "Serial, list:1e14:3e8, 9305737", "Serial, count:0:1e14, 3204941750802"})
    void otherWorkIsDoneInLessMemoryWhenTheHeapIsNearlyFull(String collector, String task, String answer)
            throws Exception {
        assertEquals("held " + answer, run(collector, 128, "leave:5000 " + task));
    }

    @Tag("ci")
    @ParameterizedTest
    @ValueSource(strings = {"G1", "Serial"})
    void streamsAreReadInLessMemoryWhenTheHeapIsNearlyFull(String collector) throws Exception {
        assertEquals(
                "held" + " 9305737".repeat(3),
                run(collector, 128, "leave:6000 stream:1e14:3e8 descending:1e14:3e8 parallel:1e14:3e8"));
    }

    @ParameterizedTest
    @ValueSource(strings = "G1")
    void arraysAreMadeUpToTheEdgeWhateverTheCallerHolds(String collector) throws Exception {
        assertEquals("true held true", run(collector, 40, "edge hold:40 edge"));
    }

    @Tag("ci")
    @ParameterizedTest
    @ValueSource(strings = {"Serial", "Parallel"})
    void soTheyAreUnderTheOtherCollectors(String collector) throws Exception {
        arraysAreMadeUpToTheEdgeWhateverTheCallerHolds(collector);
    }

    @Tag("ci")
    @ParameterizedTest
    @CsvSource({"G1, 5761455", "Serial, refused", "Parallel, refused"})
    void anArrayMustFitOneGeneration(String collector, String to1e8) throws Exception {
        assertEquals(to1e8 + " refused true", run(collector, 64, "array:0:1e8 array:0:1.5e8 edge"));
        assertEquals(collector.equals("G1") ? "50847534" : "refused", run(collector, 512, "array:0:1e9"));
    }

    @Tag("ci")
    @ParameterizedTest
    @CsvSource({"G1, 80, 1e8, 5761455", "Serial, 80, 1e8, 5761455", "Serial, 0, 1e9, 50847534"})
    void theHeapThatARefusalAdvisesIsEnough(String collector, int percent, String stop, String primes)
            throws Exception {
        int advised = Integer.parseInt(
                run(collector, 128, "hold:" + percent + " advice:0:" + stop).substring(5));
        assertTrue(advised > 128);
        assertEquals("held " + primes, run(collector, advised, "hold:" + percent * 128 / advised + " array:0:" + stop));
    }

    @Test
    void aCountThatNoEmptyHeapOfThisSizeCouldHoldIsRefused() throws Exception {
        assertTrue(Integer.parseInt(run("Serial", 8, "countAdvice:0:9e18")) > 8);
    }

    @Tag("ci")
    @ParameterizedTest
    @ValueSource(strings = {"G1", "Serial", "Parallel"})
    void theCounterWorksBesideTheCallersData(String collector) throws Exception {
        assertEquals("held 3204941750802", run(collector, 40, "hold:55 count:0:1e14"));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"G1", "Serial", "Parallel"})
    void aFarWindowIsCountedInSlices(String collector) throws Exception {
        assertEquals("24127085", run(collector, 64, "count:1e18:1e9"));
    }

    @Tag("slow")
    @ParameterizedTest
    @ValueSource(strings = {"G1", "Serial", "Parallel"})
    void streamsAndTupletsKeepWithinTheirShare(String collector) throws Exception {
        assertEquals(
                "28946421 28946421 held 552493",
                run(collector, 48, "stream:1e15:1e9 descending:1e15:1e9 hold:50 twins:1e15:5e8"));
    }

    @Tag("ci")
    @Test
    void aShareThatCannotBeAllocatedIsTriedSmaller() throws Exception {
        assertEquals("held 14473107", run("G1", 256, "scatter count:1e15:5e8", "-XX:ActiveProcessorCount=1"));
    }

    @Test
    void valuesAndSumsTakeAFewMegabytesOrAreRefusedWithAdvice() throws Exception {
        String printed = run("Serial", 12, "totients:1e12:1e5 mertens:1:9999999999 tableAdvice:1:1e8 sumAdvice:0:9e15");
        assertTrue(printed.matches("60793378054965344 -33722 1\\d{3} \\d{3}"), printed);
    }

    @Test
    void workThatCannotGetItsLeastIsRefused() throws Exception {
        // The least for this count is tens of MiB, which the heap would hold if it were empty.
        String printed = run("Serial", 256, "leave:8000 countAdvice:0:9e18");
        assertTrue(Integer.parseInt(printed.substring("held ".length())) > 256, printed);
    }
}

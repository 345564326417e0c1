package org.sieveatlas.testkit.checks;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.looping.Looping;
import org.sieveatlas.testkit.EditedSieve;

/** The contract ends, whatever the sieve does. These runs get less patience than real ones, to be quick. */
class EndingTest {
    private static final Duration PATIENCE = Duration.ofMillis(400);

    private static Sieve classicAfter(IntConsumer delay) {
        return new Specimen((n, primes, probe) -> {
            delay.accept(n);
            Specimen.classic(n, primes, probe);
        });
    }

    private static Sieve stuckFrom(int first, Runnable stuck) {
        return classicAfter(n -> {
            if (n >= first) {
                stuck.run();
            }
        });
    }

    private static List<String> failures(Sieve sieve) {
        return Verdict.failures(new Contract(sieve, new Findings(), PATIENCE).tests(Stream.of()));
    }

    @Test
    void aLoopThatDoesNotEndIsReportedWithItsLine() {
        assertEquals(
                List.of(
                        "specimen fails \"finds exactly the primes\" first at n = 9: it does not end (Looping.java:12)"),
                failures(stuckFrom(9, Looping::spin)));
    }

    @Test
    void soIsADeadlock() {
        assertLinesMatch(
                List.of(".* first at n = 9: it does not end \\(Looping.java:17\\)"),
                failures(stuckFrom(9, Looping::waitForNothing)));
    }

    @Test
    void soIsAnOutputThatGoesOnForEver() {
        Sieve sieve = new Specimen((n, primes, probe) -> {
            Specimen.classic(n, primes, probe);
            if (n >= 7) {
                Looping.repeat(7, primes);
            }
        });
        assertLinesMatch(List.of(".* first at n = 7: 7 is reported after 7 \\(Looping.java:25\\)"), failures(sieve));
        assertEquals("n = 7: does not end", EditedSieve.firstFault(sieve, 100));
    }

    @Test
    void theSmallestLargeNIsFound() {
        assertLinesMatch(
                List.of(".* first at n = 46349: it does not end \\(Looping.java:12\\)"),
                failures(stuckFrom(46_349, Looping::spin)));
    }

    @Test
    void aSlowRunIsAllowedIfTheSmallerOnesWereSlowToo() {
        Duration patience = PATIENCE.dividedBy(4);
        Duration tooLong = patience.multipliedBy(8);
        Clause ends = new Clause("ends", Findings.Topic.PRIMES, n -> Uninterruptibles.sleepUninterruptibly(tooLong));
        Sieve slow = classicAfter(n ->
                Uninterruptibles.sleepUninterruptibly(tooLong.multipliedBy(n).dividedBy(64_000)));
        assertDoesNotThrow(() -> new FaultSearch(slow, patience).checkAt(ends, 64_000));
        assertThrows(FaultSearch.EndlessRun.class, () -> new FaultSearch(slow, patience).checkAt(ends, 100));
    }

    @Test
    void aKnownCountPredictsTheNextWithoutAnotherRun() {
        List<Integer> runs = new ArrayList<>();
        FaultSearch search = new FaultSearch(classicAfter(runs::add), PATIENCE);
        search.checkCount("smaller", 8_000, () -> {});
        search.checkCount("larger", 64_000, () -> {});
        assertEquals(List.of(), runs);
    }
}

package org.sieveatlas.testkit.runner;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.sieveatlas.testkit.runner.Specimen.classic;
import static org.sieveatlas.testkit.runner.Specimen.crossMultiples;
import static org.sieveatlas.testkit.runner.Specimen.large;
import static org.sieveatlas.testkit.runner.Specimen.report;
import static org.sieveatlas.testkit.runner.Verdict.assertFails;

import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sieveatlas.api.Description;
import org.sieveatlas.api.Probe;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.testkit.Oracle;

/** Each sieve here has one planted fault, which the contract must find and name. */
class WrongSievesTest {
    @Test
    void strictBoundAtTheRoot() {
        assertFails(
                new Specimen((n, primes, probe) -> {
                    boolean[] crossed = new boolean[n + 1];
                    for (int p = 2; p * p < n; p++) {
                        crossMultiples(crossed, p, probe);
                    }
                    report(crossed, n, primes);
                }),
                "first at n = 4: 4 is reported, but is not prime");
    }

    @Test
    void squareOverflowsInt() {
        assertFails(
                new Specimen((n, primes, probe) -> {
                    boolean[] crossed = new boolean[n + 1];
                    for (int p = 2; p <= n; p++) {
                        crossMultiples(crossed, p, probe);
                    }
                    report(crossed, n, primes);
                }),
                "first at n = 46349",
                "ArrayIndexOutOfBoundsException");
    }

    @Test
    void oneReportedPrime() {
        assertFails(
                new Specimen((n, primes, probe) -> {
                    if (n >= 1) {
                        primes.accept(1);
                    }
                    classic(n, primes, probe);
                }),
                "first at n = 1: 1 is reported, but is not prime");
    }

    @Test
    void stopLeftOut() {
        assertFails(
                new Specimen((n, primes, probe) -> classic(Math.max(0, n - 1), primes, probe)),
                "first at n = 2: the prime 2 is missing");
    }

    @Test
    void unlinkingDuringTheWalk() {
        assertFails(
                new Specimen((n, primes, probe) -> {
                    TreeSet<Integer> survivors = new TreeSet<>();
                    IntStream.rangeClosed(2, n).forEach(survivors::add);
                    for (int p = 2; p * p <= n; p = survivors.higher(p)) {
                        for (int f = p; p * f <= n; f = survivors.higher(f)) {
                            survivors.remove(p * f);
                        }
                    }
                    survivors.forEach(primes::accept);
                }),
                "first at n = 8: 8 is reported, but is not prime");
    }

    @Test
    void lostSegmentBorder() {
        // Each segment of 65,536 numbers is read from its third number, so 65,537 is the first prime to go.
        Sieve sieve = new Specimen(
                Specimen::large,
                (n, primes, probe) -> classic(
                        n,
                        p -> {
                            if (p % 65_536 != 1) {
                                primes.accept(p);
                            }
                        },
                        probe));
        assertEquals(
                List.of("specimen fails findsExactlyThePrimes first at n = 65537: the prime 65537 is missing"),
                Verdict.of(sieve, Verdict.JQWIK).failures);
        assertFails(sieve, "first at n = 65537: the prime 65537 is missing");
    }

    @Test
    void primeReportedTwice() {
        assertFails(
                new Specimen((n, primes, probe) -> classic(n, primes.andThen(primes), probe)),
                "first at n = 2: 2 is reported after 2");
    }

    @Test
    void countThatDisagreesWithTheList() {
        assertFails(
                new Specimen() {
                    @Override
                    public long count(long stop) {
                        return Math.max(0, super.count(stop) - 1);
                    }
                },
                "first at n = 2: count(2) ==> expected: <1> but was: <0>");
    }

    @Test
    void arrayThatChangesItsMind() {
        assertFails(
                new Specimen() {
                    @Override
                    public long[] primes(long stop) {
                        return stop == 10 ? new long[] {2, 3, 7} : super.primes(stop);
                    }
                },
                "first at n = 10: it loses 5, unlike the run to 9");
    }

    @Test
    void falsePromiseOfLinearity() {
        assertFails(
                new Specimen(Description.Builder::linear, Specimen::classic),
                "first at n = 12: 12 is crossed by 3, against the promise that it crosses no number twice");
    }

    @Test
    void falsePromisesAboutFactors() {
        assertFails(
                new Specimen(claims -> claims.promises(Promise.CROSSES_BY_LEAST_FACTOR), Specimen::classic),
                "first at n = 12: 12 is crossed by 3");
        assertFails(
                new Specimen(claims -> claims.promises(Promise.CROSSES_BY_GREATEST_FACTOR), Specimen::classic),
                "first at n = 6: 6 is crossed by 2");
        assertFails(
                new Specimen(claims -> claims.promises(Promise.CROSSES_BY_PRIMES), (n, primes, probe) -> {
                    if (n >= 16) {
                        probe.cross(16, 4);
                    }
                    classic(n, primes, probe);
                }),
                "first at n = 16: 16 is crossed by 4");
    }

    @Test
    void falsePromiseToCrossEverything() {
        assertFails(
                new Specimen(claims -> claims.promises(Promise.CROSSES_EVERY_COMPOSITE), (n, primes, probe) -> {
                    probe.skip(2);
                    for (int x = 9; x <= n; x += 2) {
                        probe.candidate(x, Oracle.isPrime(x), "{x} is looked up");
                    }
                    classic(n, primes, Probe.NONE);
                }),
                "first at n = 4: 4 is never crossed");
    }

    @Test
    void silentProbe() {
        assertFails(
                new Specimen((n, primes, probe) -> classic(n, primes, Probe.NONE)),
                "first at n = 4: the probe hears nothing of the composite 4",
                "coarse()");
    }

    @Test
    void swappedProbeArguments() {
        assertFails(
                new Specimen((n, primes, probe) -> classic(n, primes, new Probe() {
                    @Override
                    public void cross(long x, long factor) {
                        probe.cross(factor, x);
                    }
                })),
                "first at n = 4: 2 is crossed by 4");
    }

    @Test
    void boundNotChecked() {
        assertFails(
                new Specimen() {
                    @Override
                    public void forEachPrime(long stop, LongConsumer primes, Probe probe) {
                        classic((int) stop, primes, probe);
                    }
                },
                "should refuse n = -1");
    }

    @Test
    void flagsKeptBetweenCalls() {
        boolean[][] field = new boolean[1][];
        assertFails(
                new Specimen((n, primes, probe) -> {
                    field[0] = new boolean[n + 1];
                    for (int p = 2; p * p <= n; p++) {
                        crossMultiples(field[0], p, probe);
                    }
                    for (int x = 2; x < field[0].length; x++) {
                        if (!field[0][x]) {
                            primes.accept(x);
                        }
                    }
                }),
                "another thread at n = 20000: the prime 503 is missing");
    }

    @Test
    void bytesUnderstatedOrOverstated() {
        assertFails(new Specimen(claims -> large(claims).bytes(n -> n / 8), Specimen::classic), "but holds");
        assertFails(new Specimen(claims -> large(claims).bytes(n -> 8 * n), Specimen::classic), "but allocates only");
    }

    @Test
    void undeclaredBufferThatIsGoneBeforeTheFirstPrime() {
        AtomicReference<int[]> buffer = new AtomicReference<>();
        assertFails(
                new Specimen(Specimen::large, (n, primes, probe) -> {
                    boolean[] crossed = new boolean[n + 1];
                    buffer.set(new int[2 * n]);
                    for (int p = 2; p * p <= n; p++) {
                        crossMultiples(crossed, p, probe);
                    }
                    buffer.set(null);
                    report(crossed, n, primes);
                }),
                "but holds");
    }
}

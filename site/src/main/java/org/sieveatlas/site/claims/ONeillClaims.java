package org.sieveatlas.site.claims;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.sieveatlas.results.Estimate;
import org.sieveatlas.results.Units;
import org.sieveatlas.site.measured.MeasuredSieve;
import org.sieveatlas.site.measured.Notes;
import org.sieveatlas.site.tables.Table;

/** What O'Neill says of Turner's one-line program, and of a sieve on a priority queue. */
final class ONeillClaims {
    private static final String PAPER = "O'Neill, 2009";
    private static final List<Long> SIZES = List.of(100L, 1_000L, 10_000L);

    private ONeillClaims() {}

    static Finding oneLiner(MeasuredSieve oneLiner, MeasuredSieve queue, MeasuredSieve classic) {
        Table table = new Table(
                "n",
                "Divisions by the one-liner",
                "By trial division",
                "Crossings by the queue",
                "By the classic sieve");
        Map<String, Estimate> overTrialDivision = new LinkedHashMap<>();
        boolean sameCrossings = true;
        for (long n : SIZES) {
            long divisions = WatchedRun.of(oneLiner, n).tests();
            long trials = trialDivisions(classic.sieve().primes(n), n);
            Set<WatchedRun.Crossing> byQueue = crossingsUpTo(queue, n);
            Set<WatchedRun.Crossing> byClassic = crossingsUpTo(classic, n);
            table.row(n).count(divisions).count(trials).count(byQueue.size()).count(byClassic.size());
            overTrialDivision.put("at " + Units.power(n), Estimate.exactly((double) divisions / trials));
            sameCrossings &= byQueue.equals(byClassic);
        }
        return new Finding(
                Notes.figure(
                        table.element(),
                        "Work to find the primes up to n. Trial division tries the primes up to each number's square root."),
                Claim.by(PAPER, "The one-liner does more work than trial division.")
                        .judge(
                                "Its divisions over those of trial division",
                                Threshold.atLeast(Threshold.NOTICEABLE),
                                List.of(),
                                overTrialDivision),
                Claim.by(PAPER, "The version with a priority queue is a true sieve of Eratosthenes.")
                        .settled(
                                sameCrossings,
                                "It must cross the same numbers by the same primes as the classic sieve, in any order. It does"
                                        + (sameCrossings ? "." : " not.")));
    }

    private static Set<WatchedRun.Crossing> crossingsUpTo(MeasuredSieve sieve, long n) {
        return WatchedRun.order(sieve, n).stream()
                .filter(crossing -> crossing.x() <= n)
                .collect(Collectors.toSet());
    }

    /** Counts the divisions that test each number from 2 to n by the primes up to its square root. */
    static long trialDivisions(long[] primes, long n) {
        long divisions = 0;
        for (long x = 2; x <= n; x++) {
            for (int i = 0; primes[i] * primes[i] <= x; i++) {
                divisions++;
                if (x % primes[i] == 0) {
                    break;
                }
            }
        }
        return divisions;
    }

    static Finding queueSpeed(MeasuredSieve oneLiner, MeasuredSieve queue, MeasuredSieve classic) {
        PairedTimes againstOneLiner = new PairedTimes(oneLiner, queue);
        PairedTimes againstArray = new PairedTimes(queue, classic);
        return new Finding(
                new Element("div").appendChild(againstOneLiner.figure()).appendChild(againstArray.figure()),
                againstOneLiner.judge(
                        Claim.by(PAPER, "The one-liner is much slower than the priority queue."),
                        Threshold.atLeast(Threshold.MUCH)),
                againstArray.judge(
                        Claim.ours("The priority queue is about as fast as an array."),
                        Threshold.atMost(Threshold.ABOUT)));
    }
}

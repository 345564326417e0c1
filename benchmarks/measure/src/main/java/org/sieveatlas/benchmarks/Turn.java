package org.sieveatlas.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.sieveatlas.benchmarks.suites.Task;
import org.sieveatlas.results.Estimate;

/** The forks that run in a row for a sieve or a side benchmark, at one place in a round. */
record Turn(String owner, List<Fork> forks) {
    /** Returns the turns of a round in which every task is due. */
    static List<Turn> all(Plan plan, Stage stage, List<SieveBenchmark> sieves, List<SideBenchmark> sides) {
        List<Turn> turns = new ArrayList<>();
        sieves.forEach(sieve -> sieve.forks(stage).forEach(fork -> turns.add(new Turn(sieve.id(), List.of(fork)))));
        sides.forEach(side -> side.turns(plan).forEach(forks -> turns.add(new Turn(side.id, forks))));
        return turns;
    }

    /** Returns what is left of the turns in this round, given each task's time so far. */
    static List<Turn> due(List<Turn> turns, TimingRounds rounds, int round, Function<Task, Estimate> soFar) {
        return turns.stream()
                // The probe's forks are judged in pairs, and not by their own bars.
                .filter(turn -> round <= rounds.usual() || !turn.owner.equals(SideBenchmark.IDLE_PROBE.id))
                .map(turn -> new Turn(
                        turn.owner,
                        turn.forks.stream()
                                .flatMap(fork -> fork
                                        .only(each ->
                                                rounds.includes(round, each.seconds(), () -> soFar.apply(each.task())))
                                        .stream())
                                .toList()))
                .filter(turn -> !turn.forks.isEmpty())
                .toList();
    }

    /** Returns roughly how long the turns take. */
    static double seconds(List<Turn> turns) {
        return turns.stream()
                .flatMap(turn -> turn.forks.stream())
                .mapToDouble(Fork::seconds)
                .sum();
    }
}

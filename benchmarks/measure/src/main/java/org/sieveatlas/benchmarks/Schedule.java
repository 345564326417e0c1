package org.sieveatlas.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sieveatlas.results.Estimate;
import org.sieveatlas.results.SieveResult;

/**
 * What a run measures, and how long that should take.
 *
 * @param sieves those that were asked for, and the classic sieve if there is any
 * @param storesClassic false if the classic sieve runs only for the others' ratios, and its stored results are kept
 */
record Schedule(
        Plan plan,
        int cores,
        double budgetSeconds,
        List<SieveBenchmark> sieves,
        boolean storesClassic,
        List<SideBenchmark> sides) {

    boolean stores(SieveBenchmark sieve) {
        return storesClassic || !isClassic(sieve);
    }

    private static boolean isClassic(SieveBenchmark sieve) {
        return sieve.id().equals(SieveResult.CLASSIC);
    }

    /** Returns a few lines on how long a whole run should take, and on what it would leave out. */
    List<String> outlook(boolean costsOnly) {
        double below = countingSeconds() + (costsOnly ? 0 : firstStageSeconds());
        List<SieveBenchmark> largest = costsOnly ? List.of() : largest(budgetSeconds - below);
        List<String> lines = new ArrayList<>();
        lines.add("Expect about " + Session.clock(below + seconds(Stage.LARGEST, largest))
                + " (minutes and seconds), of which " + Session.clock(below) + " is for n below 1e9.");
        if (!costsOnly && !plan.quick()) {
            lines.add("A noisy machine adds rounds for the times whose error bars are wide.");
        }
        addNames(lines, "Probably no time for 1e9: ", costsOnly ? List.of() : outOfTime(largest));
        addNames(
                lines,
                "Never measured, so guessed: ",
                sieves.stream().filter(sieve -> sieve.forecast().isBlind()).toList());
        return lines;
    }

    private static void addNames(List<String> lines, String heading, List<SieveBenchmark> some) {
        if (!some.isEmpty()) {
            lines.add(heading
                    + String.join(" ", some.stream().map(SieveBenchmark::id).toList()));
        }
    }

    private double firstStageSeconds() {
        return seconds(Stage.FIRST, sieves) + roundsSeconds(Stage.FIRST, List.of(), sides);
    }

    private double countingSeconds() {
        return sieves.stream()
                        .filter(this::stores)
                        .mapToDouble(SieveBenchmark::countingSeconds)
                        .sum()
                / cores;
    }

    private double seconds(Stage stage, List<SieveBenchmark> some) {
        return some.stream().mapToDouble(sieve -> sieve.censusSeconds(stage)).sum() / cores
                + roundsSeconds(stage, some, List.of());
    }

    /** Returns the length of the stage's usual rounds. */
    private double roundsSeconds(Stage stage, List<SieveBenchmark> some, List<SideBenchmark> others) {
        TimingRounds rounds = stage.rounds(plan);
        List<Turn> turns = Turn.all(plan, stage, some, others);
        return IntStream.rangeClosed(1, rounds.usual())
                .mapToDouble(round -> Turn.seconds(Turn.due(turns, rounds, round, task -> Estimate.exactly(1))))
                .sum();
    }

    /** Returns the sieves that there is time for at the largest n: the classic one, and then the quickest. */
    List<SieveBenchmark> largest(double seconds) {
        List<SieveBenchmark> waiting = new ArrayList<>(plan.maxN() == Plan.MAX_N ? sieves : List.of());
        waiting.sort(Comparator.comparing((SieveBenchmark sieve) -> !isClassic(sieve))
                .thenComparingDouble(sieve -> seconds(Stage.LARGEST, List.of(sieve))));
        while (!waiting.isEmpty() && seconds(Stage.LARGEST, waiting) > seconds) {
            waiting.remove(waiting.size() - 1);
        }
        return waiting;
    }

    /** Returns those that nothing but the time keeps from the largest n, if these are chosen for it. */
    List<SieveBenchmark> outOfTime(List<SieveBenchmark> chosen) {
        return sieves.stream()
                .filter(sieve -> !chosen.contains(sieve) && sieve.heap(Stage.LARGEST) > 0)
                .toList();
    }
}

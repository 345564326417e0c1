package org.sieveatlas.benchmarks;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CopyOnWriteArrayList;
import org.sieveatlas.results.Measurement;
import org.sieveatlas.results.Provenance;
import org.sieveatlas.results.ResultFileException;
import org.sieveatlas.results.ResultStore;
import org.sieveatlas.results.SieveResult;
import org.sieveatlas.results.Units;

/**
 * Sets the order of a run. The first pass does all but the largest n. The second adds that to each sieve, quickest
 * first, so that a budget of time covers as many as it can.
 *
 * <p>Sieves go in groups of one for each core. A group's censuses are taken at once, since they time nothing, and
 * then its sieves are timed one by one on the idle machine.
 */
final class Session {
    private static final List<Long> SECOND_PASS = List.of(Plan.MAX_N);

    /** A group of the second pass starts only if it would fit even when this much slower than forecast. */
    private static final double CAUTION = 1.15;

    /** The forecast of the second pass is trusted as much as this many seconds of experience. */
    private static final double TRUST_SECONDS = 60;

    private final Plan plan;
    private final int cores;
    private final double budgetSeconds;
    private final Deque<SideBenchmark> sides;
    private final List<SieveBenchmark> firstPass;
    private final List<SieveBenchmark> secondPass;
    private final List<String> failed = new CopyOnWriteArrayList<>();
    private final PrintWriter out;
    private final long start = System.nanoTime();

    /** How many times as long as forecast the second pass is taking. */
    private double pace = 1;

    Session(
            Plan plan,
            int cores,
            double budgetSeconds,
            List<SideBenchmark> sides,
            List<SieveBenchmark> sieves,
            PrintWriter out) {
        this.plan = plan;
        this.cores = cores;
        this.budgetSeconds = budgetSeconds;
        this.sides = new ArrayDeque<>(sides);
        this.firstPass = new ArrayList<>(sieves);
        this.secondPass = new ArrayList<>(plan.maxN() == Plan.MAX_N ? sieves : List.of());
        this.out = out;
    }

    /** What the rest of the run should come to. */
    record Outlook(double firstPassSeconds, double seconds, List<String> outOfTime) {}

    Outlook outlook() {
        double first = sides.stream().mapToDouble(side -> side.seconds).sum();
        for (List<SieveBenchmark> left = new ArrayList<>(firstPass); !left.isEmpty(); ) {
            first += seconds(takeGroup(left, plan.firstSizes(), Double.POSITIVE_INFINITY), plan.firstSizes());
        }
        double all = first;
        List<SieveBenchmark> left = new ArrayList<>(secondPass);
        for (List<SieveBenchmark> group = takeGroup(left, SECOND_PASS, secondsAllowed() - all);
                !group.isEmpty();
                group = takeGroup(left, SECOND_PASS, secondsAllowed() - all)) {
            all += seconds(group, SECOND_PASS);
        }
        return new Outlook(first, all, left.stream().map(SieveBenchmark::id).toList());
    }

    /** Measures, stores each result as soon as it is whole, and returns the names of those that failed. */
    List<String> run(Provenance provenance, ResultStore store) {
        while (!sides.isEmpty()) {
            SideBenchmark side = sides.remove();
            attempt(side.id, () -> {
                side.measure(plan, provenance, store);
                report(side.id, "done");
            });
        }
        while (!firstPass.isEmpty()) {
            measure(
                    takeGroup(firstPass, plan.firstSizes(), Double.POSITIVE_INFINITY),
                    plan.firstSizes(),
                    provenance,
                    store);
            secondPass.removeIf(sieve -> failed.contains(sieve.id()));
        }
        double began = elapsedSeconds();
        double forecast = 0;
        while (!secondPass.isEmpty()) {
            List<SieveBenchmark> group = takeGroup(secondPass, SECOND_PASS, secondsAllowed());
            if (group.isEmpty()) {
                secondPass.forEach(sieve -> sieve.stop("one run would take about "
                        + Units.time(1e9 * sieve.forecast().runSeconds(Plan.MAX_N))
                        + ", and the time allowed for measuring was nearly spent"));
            }
            forecast += seconds(group, SECOND_PASS) / pace;
            measure(group, SECOND_PASS, provenance, store);
            pace = (elapsedSeconds() - began + TRUST_SECONDS) / (forecast + TRUST_SECONDS);
        }
        return failed;
    }

    private void measure(List<SieveBenchmark> group, List<Long> sizes, Provenance provenance, ResultStore store) {
        group.parallelStream().forEach(sieve -> attempt(sieve.id(), () -> sieve.takeCensus(sizes)));
        for (SieveBenchmark sieve : group) {
            attempt(sieve.id(), () -> {
                sieve.time();
                SieveResult result = sieve.result(provenance);
                store.save(result);
                report(sieve.id(), summary(result));
            });
        }
    }

    /** Removes and returns the quickest sieves that fit the cores, the heap and the time together. */
    private List<SieveBenchmark> takeGroup(List<SieveBenchmark> waiting, List<Long> sizes, double secondsAllowed) {
        waiting.sort(Comparator.comparingDouble(sieve -> sieve.timingSeconds(sizes)));
        List<SieveBenchmark> group = List.of();
        for (int size = 1; size <= Math.min(cores, waiting.size()); size++) {
            List<SieveBenchmark> larger = List.copyOf(waiting.subList(0, size));
            long heap = larger.stream()
                    .mapToLong(sieve -> sieve.heap(sieve.reachable(sizes)))
                    .sum();
            if (heap > plan.maxHeap() || CAUTION * seconds(larger, sizes) > Math.max(0, secondsAllowed)) {
                break;
            }
            group = larger;
        }
        waiting.removeAll(group);
        return group;
    }

    private double seconds(List<SieveBenchmark> group, List<Long> sizes) {
        double censuses = group.stream()
                .mapToDouble(sieve -> sieve.censusSeconds(sizes))
                .max()
                .orElse(0);
        return pace
                * (censuses
                        + group.stream()
                                .mapToDouble(sieve -> sieve.timingSeconds(sizes))
                                .sum());
    }

    private double secondsAllowed() {
        return budgetSeconds - elapsedSeconds();
    }

    double elapsedSeconds() {
        return (System.nanoTime() - start) / 1e9;
    }

    private void attempt(String name, Runnable work) {
        try {
            if (!failed.contains(name)) {
                work.run();
            }
        } catch (MeasurementException | ResultFileException failure) {
            out.println("bench: " + name + " " + failure.getMessage());
            failed.add(name);
        }
    }

    private void report(String name, String text) {
        // The line keeps to ASCII, which every terminal and log can show.
        out.println(String.format(
                        Locale.ROOT,
                        "[%5s gone, %5s left] %-24s %s",
                        clock(elapsedSeconds()),
                        clock(outlook().seconds()),
                        name,
                        text)
                .replace("µ", "u")
                .replace("±", "+/-")
                .replace("×/÷", "within a factor of "));
        out.flush();
    }

    private static String summary(SieveResult result) {
        Measurement last = result.last();
        return "n = 1e" + Math.round(Math.log10((double) last.n())) + "  "
                + Units.time(last.time().median()) + " "
                + Units.error(last.time().estimate()) + ", peak " + Units.bytes((double) last.peakBytes())
                + (result.stoppedBecause() == null ? "" : "; no further: " + result.stoppedBecause());
    }

    /** Returns minutes and seconds, such as {@code 12:05}. */
    static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }
}

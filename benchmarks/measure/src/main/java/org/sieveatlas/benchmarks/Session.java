package org.sieveatlas.benchmarks;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.sieveatlas.results.Measurement;
import org.sieveatlas.results.Provenance;
import org.sieveatlas.results.ResultFileException;
import org.sieveatlas.results.ResultStore;
import org.sieveatlas.results.SieveCosts;
import org.sieveatlas.results.SieveResult;
import org.sieveatlas.results.Units;

/**
 * Carries out a run. In each round every sieve has one fork, in a new order, so that no sieve meets only the machine's
 * slow spells. Censuses and costs time nothing, so they use every core, but never while a round runs.
 */
final class Session {
    private final Schedule schedule;
    private final Provenance provenance;
    private final ResultStore store;
    private final Journal journal;
    private final PrintWriter out;
    private final TaskTimes times = new TaskTimes();
    private final List<String> failed = new CopyOnWriteArrayList<>();
    private final long start = System.nanoTime();

    Session(Schedule schedule, Provenance provenance, ResultStore store, Journal journal, PrintWriter out) {
        this.schedule = schedule;
        this.provenance = provenance;
        this.store = store;
        this.journal = journal;
        this.out = out;
    }

    /** Returns the names of those that could not be measured. */
    List<String> failed() {
        return failed;
    }

    /** Times everything below the largest n, and stores it. */
    void timeFirstStage() {
        time(Stage.FIRST, schedule.sieves(), schedule.sides());
        schedule.sieves().forEach(sieve -> sieve.learn(times));
        for (SideBenchmark side : schedule.sides()) {
            attempt(side.id, () -> side.store(schedule.plan(), times, provenance, store));
        }
    }

    /** Adds the largest n to as many sieves as the time allows. */
    void timeLargest() {
        List<SieveBenchmark> chosen = schedule.largest(schedule.budgetSeconds() - elapsedSeconds());
        if (!chosen.isEmpty()) {
            time(Stage.LARGEST, chosen, List.of());
        }
        for (SieveBenchmark sieve : schedule.outOfTime(chosen)) {
            sieve.stop("one run would take about "
                    + Units.time(1e9 * sieve.forecast().runSeconds(Plan.MAX_N))
                    + ", and the time allowed for measuring was nearly spent");
            attempt(sieve.id(), () -> save(sieve));
        }
    }

    private void time(Stage stage, List<SieveBenchmark> sieves, List<SideBenchmark> sides) {
        onEveryCore(stage, sieves, sieve -> sieve.takeCensus(stage, journal));
        TimingRounds rounds = stage.rounds(schedule.plan());
        List<Turn> all = Turn.all(schedule.plan(), stage, sieves, sides);
        for (int round = 1; round <= rounds.most(); round++) {
            all.removeIf(turn -> failed.contains(turn.owner()));
            List<Turn> turns = new ArrayList<>(Turn.due(all, rounds, round, times::soFar));
            Collections.shuffle(turns);
            String name = "round " + round + (round <= rounds.usual() ? " of " + rounds.usual() : ", for wide bars")
                    + (stage == Stage.LARGEST ? " at 1e9" : "");
            if (!turns.isEmpty()) {
                report(name, "about " + clock(Turn.seconds(turns)));
            }
            turns.forEach(turn -> take(turn, name));
        }
        sieves.forEach(sieve -> attempt(sieve.id(), () -> save(sieve)));
    }

    private void take(Turn turn, String round) {
        attempt(turn.owner(), () -> {
            for (Fork fork : turn.forks()) {
                times.add(fork.run(round + " " + turn.owner(), journal));
            }
        });
    }

    private void save(SieveBenchmark sieve) {
        SieveResult result = sieve.result(provenance, times);
        if (schedule.stores(sieve)) {
            store.save(result);
        }
        Measurement last = result.last();
        String ratio = last.overClassic()
                .map(over -> ", " + Units.ratio(over.value()) + " " + Units.error(over) + " times the classic sieve's")
                .orElse("");
        report(
                sieve.id(),
                "n = 1e" + Math.round(Math.log10((double) last.n())) + "  "
                        + Units.time(last.time().nanos()) + " "
                        + Units.error(last.time().estimate()) + ratio
                        + ", peak " + Units.bytes((double) last.peakBytes())
                        + (result.stoppedBecause() == null ? "" : "; no further: " + result.stoppedBecause()));
    }

    /** Counts and stores the costs of the sieves in the checkout at {@code root}. */
    void countCosts(Path root) {
        onEveryCore(
                Stage.FIRST, schedule.sieves().stream().filter(schedule::stores).toList(), sieve -> {
                    SieveCosts costs = sieve.countCosts(root, journal);
                    store.save(store.costs(sieve.id()).map(costs::keeping).orElse(costs));
                    report(sieve.id(), "costs counted");
                });
    }

    /** Takes the slowest first, and as many at once as there are cores and memory for. */
    private void onEveryCore(Stage stage, List<SieveBenchmark> sieves, Consumer<SieveBenchmark> work) {
        List<SieveBenchmark> slowestFirst = new ArrayList<>(sieves);
        slowestFirst.sort(Comparator.comparingDouble(sieve -> -sieve.censusSeconds(stage)));
        int cores = provenance.machine().cores();
        ExecutorService pool = Executors.newFixedThreadPool(cores);
        List<CompletableFuture<?>> running = new ArrayList<>();
        List<Runnable> alone = new ArrayList<>();
        for (SieveBenchmark sieve : slowestFirst) {
            Runnable job = () -> attempt(sieve.id(), () -> work.accept(sieve));
            if (sieve.heap(stage) <= schedule.plan().maxHeap() / cores) {
                running.add(CompletableFuture.runAsync(job, pool));
            } else {
                alone.add(job);
            }
        }
        pool.shutdown();
        running.forEach(CompletableFuture::join);
        alone.forEach(Runnable::run);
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
            Processes.stopHereIfExiting();
            out.println("bench: " + name + " " + failure.getMessage());
            failed.add(name);
        }
    }

    private void report(String name, String text) {
        // The line keeps to ASCII, which every terminal and log can show.
        out.println(String.format(Locale.ROOT, "[%5s] %-24s %s", clock(elapsedSeconds()), name, text)
                .replace("µ", "u")
                .replace("±", "+/-")
                .replace("×/÷", "within a factor of "));
        out.flush();
    }

    /** Returns minutes and seconds, such as {@code 12:05}. */
    static String clock(double seconds) {
        long whole = Math.round(seconds);
        return String.format(Locale.ROOT, "%d:%02d", whole / 60, whole % 60);
    }
}

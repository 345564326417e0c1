package org.sieveatlas.cli;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.cli.Contestant.Answer;
import org.sieveatlas.cli.Contestant.Status;

/** {@code sieve compare}. */
final class CompareCommand implements Command {
    /** The parts of the bar that are full when the warm-up and the timing end. */
    private static final double WARMED = 0.05;

    private static final double TIMED = 0.65;

    @Override
    public Syntax syntax() {
        return new Syntax(
                "compare",
                Syntax.Operands.ONE,
                List.of(Option.SIEVES, Option.FORMAT, Option.JAR),
                List.of("table", "csv", "json"),
                """
                Race the sieves to N, and check that they agree.
                Shows each sieve's time on one thread, its declared memory and its crossings, and names any that cannot reach N. The status is 1 if one fails or disagrees.
                """,
                """
                sieve compare 1e7  every sieve
                sieve compare 1e6 --sieve euler,mairson  two of them
                sieve compare 1e6 --format csv  for a spreadsheet
                """);
    }

    @Override
    public void run(Arguments arguments, Context context) {
        long stop = arguments.number(0);
        String format = arguments.format();
        Planner planner = new Planner(arguments, context);
        List<Contestant> field = chosen(arguments, planner.sieves()).stream()
                .map(sieve -> new Contestant(sieve, stop))
                .toList();
        field.forEach(contestant -> attempt(contestant, it -> it.qualify(context.heap())));
        if (field.stream().allMatch(contestant -> contestant.status() == Status.LEFT_OUT)) {
            // With nothing to compare, refuse: as count would, if a single run is too much.
            planner.admit(new Job(field.get(0).sieve(), new Window(0, stop)), Sieve.class);
            Contestant first = field.get(0);
            throw Failure.refusal(first.id() + " cannot be run repeatedly to " + stop + ": " + first.reason());
        }
        try (ProgressBar bar = context.progress()) {
            // All warm up before any is timed, so that none is timed while its code still waits for the compiler.
            runEach(field, Contestant::warmUp, done -> bar.accept(WARMED * done));
            runEach(field, Contestant::time, done -> bar.accept(WARMED + (TIMED - WARMED) * done));
            runEach(field, Contestant::census, done -> bar.accept(TIMED + (1 - TIMED) * done));
        }
        judge(field);
        new ComparisonReport(field, stop, context.out()).print(format);
        failIfAnyWentWrong(field);
    }

    private static List<Sieve> chosen(Arguments arguments, Sieves sieves) {
        List<Sieve> all = sieves.all();
        if (!arguments.has(Option.SIEVES)) {
            return all;
        }
        String ids = String.join(",", arguments.values(Option.SIEVES));
        return Arrays.stream(ids.split(",", -1))
                .map(id -> sieves.named(id.strip()))
                .distinct()
                .toList();
    }

    private static void runEach(List<Contestant> field, Consumer<Contestant> run, DoubleConsumer progress) {
        List<Contestant> running = field.stream().filter(Contestant::ran).toList();
        for (int i = 0; i < running.size(); i++) {
            attempt(running.get(i), run);
            progress.accept((i + 1.0) / running.size());
        }
    }

    /** One broken sieve must not cost the user the results of the others. */
    private static void attempt(Contestant contestant, Consumer<Contestant> run) {
        try {
            run.accept(contestant);
        } catch (RuntimeException | Error thrown) {
            contestant.withdraw(
                    Status.FAILED, thrown instanceof Failure ? thrown.getMessage() : Failure.describe(thrown));
        }
    }

    /** Takes the commonest answer as right, and in a tie that of the sieve named first. */
    private static void judge(List<Contestant> field) {
        List<Contestant> finishers = field.stream()
                .filter(contestant -> contestant.status() == Status.AGREES)
                .toList();
        List<Answer> answers = finishers.stream().map(Contestant::answer).toList();
        finishers.stream()
                .min(Comparator.comparingInt(contestant -> -Collections.frequency(answers, contestant.answer())))
                .ifPresent(reference -> finishers.stream()
                        .filter(contestant -> !contestant.answer().equals(reference.answer()))
                        .forEach(odd ->
                                odd.withdraw(Status.DISAGREES, "its primes are not those of " + reference.id())));
    }

    private static void failIfAnyWentWrong(List<Contestant> field) {
        List<String> faults = field.stream()
                .filter(contestant -> contestant.status() == Status.DISAGREES || contestant.status() == Status.FAILED)
                .map(contestant -> contestant.id() + " " + contestant.status().text + ": " + contestant.reason())
                .toList();
        if (!faults.isEmpty()) {
            throw Failure.error(String.join("\n", faults));
        }
    }
}

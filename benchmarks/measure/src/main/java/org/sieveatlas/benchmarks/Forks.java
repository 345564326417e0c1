package org.sieveatlas.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.sieveatlas.benchmarks.suites.Task;
import org.sieveatlas.benchmarks.suites.TaskSuite;
import org.sieveatlas.results.Timing;

/** Times tasks with JMH in fresh JVMs, or forks, and collects each task's times. */
final class Forks {
    /** The length of an iteration. A task that takes longer runs once in each. */
    static final double ITERATION_SECONDS = 0.04;

    private static final double START_SECONDS = 0.35;
    private static final double HEAP_BYTES_TOUCHED_A_SECOND = 2e9;
    private static final long MIB = 1 << 20;
    private static final long YOUNG_GENERATION = 32 * MIB;
    private static final MathContext STORED_DIGITS = new MathContext(5);

    /** A task's iterations in one fork: some to warm up, and then some to keep. */
    record Iterations(Task task, int warmUps, int kept) {
        /** Returns roughly how long they take, if one run of the task takes {@code runSeconds}. */
        double seconds(double runSeconds) {
            return (warmUps + kept)
                    * (runSeconds < ITERATION_SECONDS ? ITERATION_SECONDS + runSeconds / 2 : runSeconds);
        }
    }

    private final Map<Task, List<List<Double>>> times = new HashMap<>();

    /** Returns the heap for work that holds this many bytes, with room for garbage so that collections are rare. */
    static long heapFor(long bytes) {
        return (bytes + Math.min(8 * bytes, 256 * MIB) + 2 * YOUNG_GENERATION) / MIB * MIB;
    }

    /** Returns roughly how long a JVM with this heap takes to start. */
    static double startSeconds(long heap) {
        return START_SECONDS + heap / HEAP_BYTES_TOUCHED_A_SECOND;
    }

    /** The heap is fixed and touched in advance, so that no timed run pays for growing it or for page faults. */
    static List<String> jvmOptions(long heap) {
        // The serial collector keeps all of a run's work on its one thread, where the clock sees it.
        List<String> options = new ArrayList<>(List.of(
                "-XX:+UseSerialGC", "-Xms" + heap, "-Xmx" + heap, "-Xmn" + YOUNG_GENERATION, "-XX:+AlwaysPreTouch"));
        if (System.getProperty("os.name").equals("Linux")) {
            options.add("-XX:+UseTransparentHugePages");
        }
        return options;
    }

    /** Runs one fork, and returns the times that it kept of its last task. */
    List<Double> run(long heap, List<Iterations> schedule) {
        List<String> tasks = schedule.stream()
                .flatMap(each -> Collections.nCopies(each.warmUps + each.kept, each.task.toString()).stream())
                .toList();
        Options options = new OptionsBuilder()
                .include(TaskSuite.class.getName())
                .param("tasks", String.join(",", tasks))
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(0)
                .measurementIterations(tasks.size())
                .measurementTime(TimeValue.milliseconds(Math.round(1000 * ITERATION_SECONDS)))
                .syncIterations(false)
                .forks(1)
                .jvmArgs(jvmOptions(heap).toArray(String[]::new))
                .shouldFailOnError(true)
                .build();
        List<Double> nanos = iterations(options).stream()
                .map(iteration -> iteration.getPrimaryResult().getScore())
                .toList();
        int end = 0;
        List<Double> kept = List.of();
        for (Iterations each : schedule) {
            end += each.warmUps + each.kept;
            kept = nanos.subList(end - each.kept, end).stream()
                    .map(time -> BigDecimal.valueOf(time / each.task.operations())
                            .round(STORED_DIGITS)
                            .doubleValue())
                    .toList();
            if (!kept.isEmpty()) {
                times.computeIfAbsent(each.task, task -> new ArrayList<>()).add(kept);
            }
        }
        return kept;
    }

    /** Returns the task's times in all forks so far, of which there must be two or more. */
    Timing timing(Task task) {
        return new Timing(times.get(task));
    }

    private static Collection<IterationResult> iterations(Options options) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (PrintStream out = new PrintStream(log, true, UTF_8)) {
            Runner runner = new Runner(options, OutputFormatFactory.createFormatInstance(out, VerboseMode.NORMAL));
            return runner.runSingle().getAggregatedResult().getIterationResults();
        } catch (RunnerException failure) {
            throw failed(failure.getMessage() + "\n" + log.toString(UTF_8));
        }
    }

    /** Keeps the lines that say what went wrong, without JMH's banner, its times and the frames of a stack trace. */
    static MeasurementException failed(String output) {
        return new MeasurementException(output.lines()
                .filter(line -> !line.matches("(#|Iteration|\\s+at ).*|\\s*"))
                .collect(joining("\n  ", "failed: ", "")));
    }
}

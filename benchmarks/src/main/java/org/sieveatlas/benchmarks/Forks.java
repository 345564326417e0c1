package org.sieveatlas.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.format.OutputFormatFactory;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.sieveatlas.api.Description;
import org.sieveatlas.benchmarks.Plan.Schedule;
import org.sieveatlas.benchmarks.suites.Census;

/** Runs one sieve at one n in fresh JVMs, so that what the JIT learns from one sieve never shapes another's code. */
final class Forks {
    private static final MathContext STORED_DIGITS = new MathContext(5);

    private final String id;
    private final long n;
    private final Heap heap;

    Forks(Description sieve, long n) {
        this.id = sieve.id();
        this.n = n;
        this.heap = Heap.holding(sieve.bytesNeeded(n));
    }

    /** Times one method of a suite in one fork, and returns the nanoseconds of a run in each iteration. */
    List<Double> time(Class<?> suite, String method, Schedule schedule, int placement) {
        Options options = new OptionsBuilder()
                .include(Pattern.quote(suite.getName() + "." + method) + "$")
                .param("id", id)
                .param("n", Long.toString(n))
                .mode(schedule.singleShot() ? Mode.SingleShotTime : Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(schedule.warmUps())
                .warmupTime(TimeValue.milliseconds(schedule.millis()))
                .measurementIterations(schedule.iterations())
                .measurementTime(TimeValue.milliseconds(schedule.millis()))
                .syncIterations(false)
                .forks(1)
                .jvmArgs(Jvm.options(heap, placement).toArray(String[]::new))
                .shouldFailOnError(true)
                .build();
        return run(options).getAggregatedResult().getIterationResults().stream()
                .map(iteration ->
                        BigDecimal.valueOf(iteration.getPrimaryResult().getScore()))
                .map(nanos -> nanos.round(STORED_DIGITS).doubleValue())
                .toList();
    }

    private RunResult run(Options options) {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (PrintStream out = new PrintStream(log, true, UTF_8)) {
            return new Runner(options, OutputFormatFactory.createFormatInstance(out, VerboseMode.NORMAL)).runSingle();
        } catch (RunnerException failure) {
            throw failed(failure.getMessage() + "\n" + log.toString(UTF_8));
        }
    }

    /** Counts the primes and the crossings, and weighs the heap. */
    Census census() {
        List<String> options = new ArrayList<>(heap.jvmOptions());
        options.addAll(Census.JVM_OPTIONS);
        Process process = Jvm.start(options, Census.class, id, Long.toString(n));
        try {
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.waitFor() != 0) {
                throw failed("its JVM ended with status " + process.exitValue() + "\n" + output);
            }
            return Census.parse(output);
        } catch (IOException failure) {
            throw failed(failure.getMessage());
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw failed("interrupted");
        }
    }

    /** Keeps the lines that say what went wrong, without JMH's banner and the frames of a stack trace. */
    private MeasurementException failed(String output) {
        List<String> lines = output.lines()
                .filter(line -> !line.matches("(#|\\s+at ).*|\\s*"))
                .toList();
        return new MeasurementException("failed at n = " + n + ": " + String.join("\n  ", lines));
    }
}

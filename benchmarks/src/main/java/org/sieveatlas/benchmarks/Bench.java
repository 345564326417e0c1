package org.sieveatlas.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.benchmarks.results.Machine;
import org.sieveatlas.benchmarks.results.Measurement;
import org.sieveatlas.benchmarks.results.Provenance;
import org.sieveatlas.benchmarks.results.ResultFileException;
import org.sieveatlas.benchmarks.results.ResultStore;
import org.sieveatlas.benchmarks.results.SieveResult;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code bench} command. */
@Command(
        name = "bench",
        sortOptions = false,
        description = {
            "Measures sieves and replaces their stored results, each as it finishes. It is safe to interrupt.",
            ""
        },
        footer = {
            "",
            "Examples:",
            "  ./bench                          everything",
            "  ./bench mairson euler            two sieves; other results are kept",
            "  ./bench --quick --max-n 1e6 euler",
            "  ./bench peers --help             the race against other programs"
        })
public final class Bench implements Callable<Integer> {
    private static final double SHARE_OF_MEMORY = 0.6;

    @Parameters(
            paramLabel = "ID",
            description = "The sieves to measure, or " + ProbeRun.NAME + " for the probe's cost. Default: all.")
    private List<String> names = List.of();

    @Option(names = "--quick", description = "Use fewer and shorter iterations, and stop at 1e8.")
    private boolean quick;

    @Option(names = "--max-n", paramLabel = "N", description = "The largest n: 1e4, 1e5 and so on to 1e9 (default).")
    private BigDecimal maxN;

    @Option(
            names = "--max-heap",
            paramLabel = "GIB",
            description = "Leave out an n that needs a larger heap. Default: 60%% of the memory.")
    private Double maxHeap;

    @Option(
            names = "--patience",
            paramLabel = "SECONDS",
            defaultValue = "120",
            description = "Leave out an n at which one run would take longer. Default: ${DEFAULT-VALUE}.")
    private double patience;

    @Option(
            names = "--minutes",
            paramLabel = "MINUTES",
            description = "Measure at 1e9, which comes last, only until this much time has gone. Default: no limit.")
    private double minutes = Double.POSITIVE_INFINITY;

    @Option(names = "--results", paramLabel = "FOLDER", description = "Store here, not in benchmarks/results.")
    private Path results;

    @Option(names = "--dry-run", description = "Only say how long the run would take.")
    private boolean dryRun;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("unused") // Picocli reads it.
    private boolean help;

    @Spec
    private CommandSpec spec;

    private Bench() {}

    /** Runs the command. The exit status is 0 if all was measured, 2 for bad input and 1 for any other failure. */
    public static void main(String[] args) {
        // A fork may hold many gigabytes, and must not outlive an interrupted run.
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly)));
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Bench()).setExpandAtFiles(false).setParameterExceptionHandler((problem, args) -> {
            problem.getCommandLine().getErr().println("bench: " + problem.getMessage() + "\nSee ./bench --help.");
            return ExitCode.USAGE;
        });
    }

    @Override
    public Integer call() {
        Path root = Path.of(System.getProperty("atlas.root", "."));
        ResultStore store = results == null ? ResultStore.ofCheckout(root) : new ResultStore(results);
        Plan plan = plan();
        Progress progress = new Progress(err(), System::nanoTime, 60 * positive(minutes, "--minutes"));
        Session session = new Session(plan, runs(plan, store), progress);
        Provenance provenance = Provenance.current(root);
        err().println("Machine: " + provenance.machine() + "\nCommit: " + provenance.commit());
        err().println("Expect about " + Progress.clock(progress.secondsLeft()) + " (minutes and seconds).");
        if (dryRun) {
            return ExitCode.OK;
        }
        checkWritable(store.folder());
        List<String> failed = session.run(provenance, store, complaint -> err().println("bench: " + complaint));
        err().println("Finished after " + Progress.clock(progress.elapsedSeconds()) + ". Results are in "
                + store.folder());
        if (!failed.isEmpty()) {
            err().println("These failed: " + String.join(" ", failed));
        }
        return failed.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private Plan plan() {
        double gibibytes = maxHeap != null
                ? positive(maxHeap, "--max-heap")
                : SHARE_OF_MEMORY * Machine.current().memoryGiB();
        return new Plan(quick, largestN(), (long) (gibibytes * 0x1p30), positive(patience, "--patience"));
    }

    private long largestN() {
        if (maxN == null) {
            return quick ? Plan.MAX_N / 10 : Plan.MAX_N;
        }
        for (long n = Plan.MIN_N; n <= Plan.MAX_N; n *= 10) {
            if (maxN.compareTo(BigDecimal.valueOf(n)) == 0) {
                return n;
            }
        }
        throw badInput("--max-n is " + maxN + ", and must be a power of ten from 1e4 to 1e9");
    }

    private double positive(double value, String option) {
        if (!(value > 0)) {
            throw badInput(option + " is " + value + ", and must be above 0");
        }
        return value;
    }

    private List<Run> runs(Plan plan, ResultStore store) {
        Catalog catalog = Catalog.load();
        List<String> chosen = new ArrayList<>(names);
        if (chosen.isEmpty()) {
            catalog.sieves().forEach(sieve -> chosen.add(sieve.description().id()));
            chosen.add(ProbeRun.NAME);
        }
        List<Run> runs = new ArrayList<>();
        for (String name : chosen.stream()
                .map(id -> id.toLowerCase(Locale.ROOT))
                .distinct()
                .toList()) {
            try {
                runs.add(
                        name.equals(ProbeRun.NAME)
                                ? new ProbeRun(plan)
                                : new SieveRun(catalog.get(name), plan, earlier(store, name)));
            } catch (IllegalArgumentException unknownId) {
                throw badInput(unknownId.getMessage());
            }
        }
        return runs;
    }

    /** A file that this release cannot read may be worth keeping, so it is for the user to remove. */
    private List<Measurement> earlier(ResultStore store, String id) {
        try {
            return store.sieve(id).map(SieveResult::measurements).orElse(List.of());
        } catch (ResultFileException unreadable) {
            throw badInput(unreadable.getMessage());
        }
    }

    /** Finds out now, and not after the first long measurement. */
    private void checkWritable(Path folder) {
        try {
            Files.delete(Files.createTempFile(Files.createDirectories(folder), null, ".json.tmp"));
        } catch (IOException failure) {
            throw badInput("results cannot be stored in " + folder + ": " + failure);
        }
    }

    private ParameterException badInput(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}

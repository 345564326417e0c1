package org.sieveatlas.benchmarks;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.results.Machine;
import org.sieveatlas.results.Measurement;
import org.sieveatlas.results.Provenance;
import org.sieveatlas.results.ResultFileException;
import org.sieveatlas.results.ResultStore;
import org.sieveatlas.results.SieveResult;
import org.sieveatlas.results.Units;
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
            description = "The sieves to measure, or idle-probe, caches or counting. Default: all.")
    private List<String> names = List.of();

    @Option(names = "--quick", description = "Use two forks, and stop at 1e8.")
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

    @Option(
            names = "--caches",
            paramLabel = "SIZE",
            split = ",",
            description =
                    "The data caches that one core can use, such as 48K,1M,32M. Default: what the system reports.")
    private List<String> caches;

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
        Processes.endChildrenAtExit();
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
        Provenance provenance = Host.provenance(root, cacheBytes());
        Plan plan = plan(provenance.machine());
        List<String> chosen = names.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        List<SideBenchmark> sides = Stream.of(SideBenchmark.values())
                .filter(side -> chosen.isEmpty() || chosen.contains(side.id))
                .toList();
        List<SieveBenchmark> sieves;
        try {
            sieves = sieves(chosen)
                    .map(sieve -> new SieveBenchmark(sieve, plan, earlier(store, sieve)))
                    .toList();
            // A file that this release cannot read may be worth keeping, so it is for the user to remove.
            sides.forEach(side -> side.checkReadable(store));
            if (!dryRun) {
                store.checkWritable();
            }
        } catch (IllegalArgumentException | ResultFileException refused) {
            throw badInput(refused.getMessage());
        }
        Session session = new Session(
                plan, provenance.machine().cores(), 60 * positive(minutes, "--minutes"), sides, sieves, err());
        introduce(provenance, session.outlook(), sieves);
        if (dryRun) {
            return ExitCode.OK;
        }
        List<String> failed = session.run(provenance, store);
        err().println("Finished after " + Session.clock(session.elapsedSeconds()) + ". Results are in "
                + store.folder());
        if (!failed.isEmpty()) {
            err().println("These failed: " + String.join(" ", failed));
        }
        return failed.isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    private void introduce(Provenance provenance, Session.Outlook outlook, List<SieveBenchmark> sieves) {
        List<String> sizes = provenance.cacheBytes().stream()
                .map(bytes -> Units.bytes((double) bytes))
                .toList();
        err().println("Machine: " + provenance.machine());
        err().println("Caches: " + (sizes.isEmpty() ? "unknown" : String.join(", ", sizes)) + " (see --caches)");
        err().println("Commit: " + provenance.commit());
        err().println("Expect about " + Session.clock(outlook.seconds()) + " (minutes and seconds), of which "
                + Session.clock(outlook.firstPassSeconds()) + " is for n below 1e9.");
        if (!outlook.outOfTime().isEmpty()) {
            err().println("Probably no time for 1e9: " + String.join(" ", outlook.outOfTime()));
        }
        List<String> unknown = sieves.stream()
                .filter(sieve -> sieve.forecast().isBlind())
                .map(SieveBenchmark::id)
                .toList();
        if (!unknown.isEmpty()) {
            err().println("Never measured, so guessed: " + String.join(" ", unknown));
        }
    }

    private List<Long> cacheBytes() {
        if (caches == null) {
            return Host.cacheBytes();
        }
        List<Long> sizes = caches.stream()
                .map(size -> Host.bytes(size)
                        .orElseThrow(
                                () -> badInput("--caches has '" + size + "', which is no size such as 48K or 32M")))
                .toList();
        if (!sizes.equals(sizes.stream().distinct().sorted().toList())) {
            throw badInput(
                    "--caches is " + String.join(",", caches) + ", and each level must be larger than the one before");
        }
        return sizes;
    }

    private Plan plan(Machine machine) {
        double gibibytes = maxHeap != null ? positive(maxHeap, "--max-heap") : SHARE_OF_MEMORY * machine.memoryGiB();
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

    private static Stream<Sieve> sieves(List<String> chosen) {
        Catalog catalog = Catalog.load();
        return chosen.isEmpty()
                ? catalog.sieves().stream()
                : chosen.stream()
                        .filter(name -> Stream.of(SideBenchmark.values()).noneMatch(side -> side.id.equals(name)))
                        .map(catalog::get);
    }

    private static List<Measurement> earlier(ResultStore store, Sieve sieve) {
        return store.sieve(sieve.description().id())
                .map(SieveResult::measurements)
                .orElse(List.of());
    }

    private ParameterException badInput(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}

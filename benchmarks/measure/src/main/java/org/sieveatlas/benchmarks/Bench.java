package org.sieveatlas.benchmarks;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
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
import org.sieveatlas.results.ResultsCsv;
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
            "Measures sieves, in rounds beside the classic one, and replaces their stored results.",
            "After an interruption, the same command carries on.",
            ""
        },
        footer = {
            "",
            "Examples:",
            "  ./bench                          everything",
            "  ./bench mairson euler            two sieves; other results are kept",
            "  ./bench --quick --max-n 1e6 euler",
            "  ./bench peers --help             the contests with other programs"
        })
public final class Bench implements Callable<Integer> {
    private static final double SHARE_OF_MEMORY = 0.6;
    private static final int MOST_ROUNDS = 1000;

    @Parameters(
            paramLabel = "ID",
            description = "The sieves to measure, or idle-probe, caches, counting or totients. Default: all.")
    private List<String> names = List.of();

    @Option(names = "--quick", description = "Use two rounds, and stop at 1e8.")
    private boolean quick;

    @Option(
            names = "--rounds",
            paramLabel = "N",
            description = "The rounds to 1e8, from 2. From 12, the default, a wide error bar gets more.")
    private Integer rounds;

    @Option(names = "--costs-only", description = "Count operations and cache misses, and time nothing.")
    private boolean costsOnly;

    @Option(names = "--csv", description = "Print the stored results as a table, and measure nothing.")
    private boolean csv;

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
            defaultValue = "30",
            description = "Leave out an n at which one run would take longer. Default: ${DEFAULT-VALUE}.")
    private double patience;

    @Option(
            names = "--minutes",
            paramLabel = "MINUTES",
            defaultValue = "75",
            description = "Measure at 1e9, which comes last, only what should end within this time."
                    + " Default: ${DEFAULT-VALUE}.")
    private double minutes;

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
        return commandLine(new Bench());
    }

    /** Wraps a command so that bad input gets a short message, and not the whole help. */
    public static CommandLine commandLine(Callable<Integer> command) {
        return new CommandLine(command).setExpandAtFiles(false).setParameterExceptionHandler((problem, args) -> {
            String name = problem.getCommandLine().getCommandName();
            problem.getCommandLine().getErr().printf("%s: %s%nSee ./%s --help.%n", name, problem.getMessage(), name);
            return ExitCode.USAGE;
        });
    }

    @Override
    public Integer call() {
        Path root = Path.of(System.getProperty("atlas.root", "."));
        ResultStore store = results == null ? ResultStore.ofCheckout(root) : new ResultStore(results);
        try {
            return csv ? printTable(store) : measure(root, store);
        } catch (ResultFileException refused) {
            throw badInput(refused.getMessage());
        }
    }

    private int printTable(ResultStore store) {
        if (!names.isEmpty()) {
            throw badInput("--csv prints every stored result, and takes no id such as " + names.get(0));
        }
        if (!Files.isDirectory(store.folder())) {
            throw badInput(store.folder() + " is not a folder of results");
        }
        PrintWriter out = spec.commandLine().getOut();
        out.print(ResultsCsv.of(store));
        return out.checkError() ? ExitCode.SOFTWARE : ExitCode.OK;
    }

    private int measure(Path root, ResultStore store) {
        Provenance provenance = Host.provenance(root, cacheBytes());
        Schedule schedule = schedule(provenance.machine(), store);
        introduce(provenance, schedule);
        if (dryRun) {
            return ExitCode.OK;
        }
        store.checkWritable();
        Journal journal = new Journal(store.folder(), provenance.machine(), names + " " + schedule.plan() + costsOnly);
        if (journal.size() > 0) {
            err().println("Carrying on with an interrupted run, of which " + journal.size()
                    + " steps are done, so less time is left than that.");
        }
        Session session = new Session(schedule, provenance, store, journal, err());
        if (!costsOnly) {
            session.timeFirstStage();
        }
        session.countCosts(root);
        if (!costsOnly) {
            session.timeLargest();
        }
        journal.delete();
        err().println("Finished after " + Session.clock(session.elapsedSeconds()) + ". Results are in "
                + store.folder());
        if (!session.failed().isEmpty()) {
            err().println("These failed: " + String.join(" ", session.failed()));
        }
        return session.failed().isEmpty() ? ExitCode.OK : ExitCode.SOFTWARE;
    }

    /** It also reads each file that the run would replace: one that cannot be read is for the user to remove. */
    private Schedule schedule(Machine machine, ResultStore store) {
        Plan plan = plan(machine);
        List<String> chosen = names.stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
        List<SideBenchmark> sides = Stream.of(SideBenchmark.values())
                .filter(side -> !costsOnly && (chosen.isEmpty() || chosen.contains(side.id)))
                .toList();
        sides.forEach(side -> side.checkReadable(store));
        List<String> ids = new ArrayList<>(sieveIds(chosen));
        ids.forEach(store::costs);
        boolean storesClassic = ids.contains(SieveResult.CLASSIC);
        if (!ids.isEmpty() && !storesClassic && !costsOnly) {
            ids.add(SieveResult.CLASSIC);
            storesClassic = store.sieve(SieveResult.CLASSIC).isEmpty();
        }
        Catalog catalog = Catalog.load();
        List<SieveBenchmark> sieves = ids.stream()
                .map(id -> new SieveBenchmark(catalog.get(id), plan, earlier(store, id)))
                .toList();
        return new Schedule(plan, machine.cores(), 60 * positive(minutes, "--minutes"), sieves, storesClassic, sides);
    }

    private void introduce(Provenance provenance, Schedule schedule) {
        List<String> sizes = provenance.cacheBytes().stream()
                .map(bytes -> Units.bytes((double) bytes))
                .toList();
        err().println("Machine: " + provenance.machine());
        err().println("Caches: " + (sizes.isEmpty() ? "unknown" : String.join(", ", sizes)) + " (see --caches)");
        err().println("Commit: " + provenance.commit());
        schedule.outlook(costsOnly).forEach(err()::println);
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
        return new Plan(rounds(), largestN(), (long) (gibibytes * 0x1p30), positive(patience, "--patience"));
    }

    private int rounds() {
        if (rounds != null && (rounds < TimingRounds.FEWEST || rounds > MOST_ROUNDS)) {
            throw badInput(
                    "--rounds is " + rounds + ", and must be from " + TimingRounds.FEWEST + " to " + MOST_ROUNDS);
        }
        return rounds != null ? rounds : quick ? TimingRounds.FEWEST : TimingRounds.USUAL;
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

    private List<String> sieveIds(List<String> chosen) {
        Catalog catalog = Catalog.load();
        Stream<Sieve> sieves = chosen.isEmpty()
                ? catalog.sieves().stream()
                : chosen.stream()
                        .filter(name -> Stream.of(SideBenchmark.values()).noneMatch(side -> side.id.equals(name)))
                        .map(catalog::get);
        try {
            return sieves.map(sieve -> sieve.description().id()).toList();
        } catch (IllegalArgumentException unknown) {
            throw badInput(unknown.getMessage());
        }
    }

    private static List<Measurement> earlier(ResultStore store, String id) {
        return store.sieve(id).map(SieveResult::measurements).orElse(List.of());
    }

    private ParameterException badInput(String message) {
        return new ParameterException(spec.commandLine(), message);
    }

    private PrintWriter err() {
        return spec.commandLine().getErr();
    }
}

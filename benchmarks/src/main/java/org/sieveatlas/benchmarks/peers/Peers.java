package org.sieveatlas.benchmarks.peers;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.sieveatlas.benchmarks.peers.ContestResult.Entry;
import org.sieveatlas.benchmarks.results.Provenance;
import org.sieveatlas.benchmarks.results.ResultFileException;
import org.sieveatlas.benchmarks.results.ResultStore;
import org.sieveatlas.benchmarks.results.Units;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The command that measures the contests and stores each result as soon as it has it. */
@Command(
        name = "bench peers",
        description = "Races the tuned sieve against primesieve and Java's alternatives, and measures its case study."
                + " All of it takes about six minutes. Results replace those in benchmarks/results/peers.")
public final class Peers implements Callable<Integer> {
    @Parameters(paramLabel = "CONTEST", description = "The contests to run; all, if none is named.")
    private List<String> ids = List.of();

    @Option(names = "--list", description = "Name the contests, and run none.")
    private boolean list;

    @Option(names = "--rounds", paramLabel = "N", description = "Runs of each program; 5 in a race, otherwise 3.")
    private Integer rounds;

    @Option(names = "--jar", paramLabel = "FILE", description = "Race this sieve.jar, in place of building one.")
    private Path jar;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    @SuppressWarnings("unused") // Picocli reads it.
    private boolean help;

    @Spec
    private CommandSpec spec;

    private final Path root;

    Peers(Path root) {
        this.root = root;
    }

    /** Runs the command on the checkout that the system property {@code atlas.root} names. */
    public static void main(String[] args) {
        System.exit(new CommandLine(new Peers(Path.of(System.getProperty("atlas.root", ".")))).execute(args));
    }

    @Override
    public Integer call() throws InterruptedException {
        List<Contest> contests = chosen();
        if (list) {
            contests.forEach(
                    contest -> spec.commandLine().getOut().printf("%-12s %s%n", contest.id(), contest.title()));
            return 0;
        }
        try {
            measure(contests);
            return 0;
        } catch (IOException | ResultFileException failure) {
            spec.commandLine().getErr().printf("%nbench peers: %s%n", failure.getMessage());
            return 1;
        }
    }

    private List<Contest> chosen() {
        if (rounds != null && rounds < 1) {
            throw new ParameterException(spec.commandLine(), "--rounds takes a number from 1, not " + rounds);
        }
        if (jar != null && !Files.isRegularFile(jar)) {
            throw new ParameterException(spec.commandLine(), "--jar names " + jar + ", which is not a file");
        }
        try {
            return ids.isEmpty()
                    ? Contest.all()
                    : ids.stream().distinct().map(Contest::named).toList();
        } catch (IllegalArgumentException unknown) {
            throw new ParameterException(spec.commandLine(), unknown.getMessage(), unknown);
        }
    }

    private void measure(List<Contest> contests) throws IOException, InterruptedException {
        PrintWriter progress = spec.commandLine().getErr();
        if (contests.stream().anyMatch(contest -> contest.kind() == Contest.Kind.RACE)) {
            progress.println("Racing " + Referee.primesieveVersion());
            if (jar == null) {
                progress.println("Building the sieve command...");
                jar = buildJar();
            }
        }
        Provenance provenance = Provenance.current(root);
        for (Contest contest : contests) {
            int times = rounds == null ? contest.kind().rounds : rounds;
            List<Entry> entries = Referee.judge(contest, times, Referee.processes(jar), progress);
            new ContestResult(contest.id(), provenance, entries).save(ResultStore.ofCheckout(root));
            report(contest, entries);
        }
    }

    /** Building every time keeps an old jar from being measured under a new commit's name. */
    private Path buildJar() throws IOException, InterruptedException {
        String build = "mvn -B -q -pl cli -am -DskipTests -Dmaven.javadoc.skip -Dmaven.source.skip package";
        Referee.output(
                new ProcessBuilder(build.split(" ")).directory(root.toFile()).redirectErrorStream(true));
        return root.resolve("cli/target/sieve.jar");
    }

    private void report(Contest contest, List<Entry> entries) {
        PrintWriter out = spec.commandLine().getOut();
        out.println(contest.id());
        entries.forEach(entry -> out.printf("%10s  %s%n", Units.time(entry.median()), entry.label()));
        if (contest.kind() == Contest.Kind.RACE) {
            out.printf("%10.2f  our time over primesieve's%n", entries.get(0).ratio(entries.get(1)));
        }
        out.flush();
    }
}

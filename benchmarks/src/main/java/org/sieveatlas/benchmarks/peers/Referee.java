package org.sieveatlas.benchmarks.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sieveatlas.benchmarks.Jvm;
import org.sieveatlas.benchmarks.peers.Contest.Entrant;
import org.sieveatlas.benchmarks.peers.ContestResult.Entry;
import org.sieveatlas.benchmarks.results.Units;

/** Runs a contest: its entrants in turn, round after round, so that a slow spell of the machine is shared. */
final class Referee {
    /** What one run printed as its count, and how long it took. */
    record Lap(String answer, double nanos) {}

    /** Runs one entrant once. */
    interface Track {
        Lap run(Contest contest, Entrant entrant) throws IOException, InterruptedException;
    }

    private Referee() {}

    /**
     * Returns each entrant's times.
     *
     * @throws IOException if an entrant fails, or two disagree: a wrong answer has no time
     */
    static List<Entry> judge(Contest contest, int rounds, Track track, PrintWriter progress)
            throws IOException, InterruptedException {
        List<Entrant> entrants = contest.entrants();
        List<List<Double>> times = new ArrayList<>();
        entrants.forEach(entrant -> times.add(new ArrayList<>()));
        String agreed = null;
        for (int round = 1; round <= rounds; round++) {
            progress.printf("%s, round %d of %d:", contest.id(), round, rounds);
            for (int i = 0; i < entrants.size(); i++) {
                Lap lap = track.run(contest, entrants.get(i));
                if (agreed != null && !agreed.equals(lap.answer)) {
                    throw new IOException(
                            "in " + contest.id() + ", " + entrants.get(i).id() + " counts " + lap.answer + " but "
                                    + entrants.get(0).id() + " counts " + agreed);
                }
                agreed = lap.answer;
                times.get(i).add(lap.nanos);
                progress.printf("  %s", Units.time(lap.nanos)).flush();
            }
            progress.println();
        }
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < entrants.size(); i++) {
            Entrant entrant = entrants.get(i);
            String label = entrant.id().equals(Contest.PRIMESIEVE) ? primesieveVersion() : entrant.label();
            entries.add(new Entry(entrant.id(), label, times.get(i)));
        }
        return entries;
    }

    /** Returns the track on which each run is a process, and the sieve command is this jar. */
    static Track processes(Path jar) {
        return (contest, entrant) -> {
            List<String> command = new ArrayList<>();
            if (contest.kind() == Contest.Kind.JAVA) {
                command.addAll(Jvm.command(List.of("-Xmx2g"), Solver.class, entrant.id()));
            } else {
                boolean ours = entrant.id().equals(Contest.OURS);
                command.addAll(ours ? List.of(Jvm.JAVA, "-jar", jar.toString()) : List.of(Contest.PRIMESIEVE));
                command.addAll(entrant.arguments());
            }
            command.addAll(List.of(Long.toString(contest.start()), Long.toString(contest.stop())));
            boolean lists = command.contains(Contest.LIST) || command.contains(Contest.PRINT);
            long began = System.nanoTime();
            String output =
                    output(new ProcessBuilder(command).redirectOutput(lists ? Redirect.DISCARD : Redirect.PIPE));
            long elapsed = System.nanoTime() - began;
            int space = output.lastIndexOf(' ');
            return contest.kind() == Contest.Kind.JAVA
                    ? new Lap(output.substring(0, space), Double.parseDouble(output.substring(space)))
                    : new Lap(output, (double) elapsed);
        };
    }

    /** Returns primesieve's name and version, as it gives them. */
    static String primesieveVersion() throws IOException, InterruptedException {
        try {
            return output(new ProcessBuilder(Contest.PRIMESIEVE, "--version")).split("[,\n]", 2)[0];
        } catch (IOException missing) {
            throw new IOException("the race needs primesieve on the PATH; Debian's package is primesieve-bin", missing);
        }
    }

    /** Runs a process to its end, and returns what it printed. Errors come through a pipe, so no bar is drawn. */
    static String output(ProcessBuilder builder) throws IOException, InterruptedException {
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        String errors = new String(process.getErrorStream().readAllBytes(), UTF_8).strip();
        if (process.waitFor() != 0) {
            throw new IOException(builder.command().get(0) + " ended with status " + process.exitValue() + ": "
                    + (errors + "\n" + output).strip());
        }
        return output;
    }
}

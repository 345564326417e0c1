package org.sieveatlas.benchmarks.peers;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sieveatlas.benchmarks.results.Provenance;
import org.sieveatlas.benchmarks.results.Require;
import org.sieveatlas.benchmarks.results.ResultFile;
import org.sieveatlas.benchmarks.results.ResultStore;
import org.sieveatlas.benchmarks.results.Timing;

/**
 * The raw times of one contest, kept in a file of its own.
 *
 * @param contest the contest's id
 * @param provenance where and when it was measured
 * @param entries each entrant's times
 */
public record ContestResult(String contest, Provenance provenance, List<Entry> entries) {
    /**
     * One entrant's times.
     *
     * @param id the entrant's id
     * @param label its name for people, with its version if it is an outside program
     * @param nanos its time in each round
     */
    public record Entry(String id, String label, List<Double> nanos) {
        /** Checks that every part is there. */
        public Entry {
            Require.text(id, "id");
            Require.text(label, "label");
            nanos = Require.entries(nanos, 1, "nanos");
            nanos.forEach(time -> Require.positive(time, "nanos"));
        }

        /** Returns the median time, in nanoseconds. */
        public double median() {
            return Timing.medianOf(nanos.stream().mapToDouble(Double::doubleValue));
        }

        /** Returns this entrant's time over the other's, round by round. */
        public DoubleStream ratios(Entry other) {
            return IntStream.range(0, nanos.size()).mapToDouble(round -> nanos.get(round) / other.nanos.get(round));
        }

        /** Returns the median of those ratios. A slow spell of the machine tends to touch both halves of a pair. */
        public double ratio(Entry other) {
            return Timing.medianOf(ratios(other));
        }
    }

    /** Checks that there are two entrants or more, with equally many rounds. */
    public ContestResult {
        Require.text(contest, "contest");
        Require.present(provenance, "provenance");
        entries = Require.entries(entries, 2, "entries");
        if (entries.stream().map(entry -> entry.nanos.size()).distinct().count() > 1) {
            throw new IllegalArgumentException("\"nanos\" is longer for some entries than for others");
        }
    }

    /** Returns the stored result of the contest, or nothing if it has not been measured. */
    public static Optional<ContestResult> read(ResultStore store, Contest contest) {
        Path file = file(store, contest.id());
        return Files.exists(file) ? Optional.of(ResultFile.read(file, ContestResult.class)) : Optional.empty();
    }

    /** Replaces the stored result of this contest, and no other. */
    public void save(ResultStore store) {
        ResultFile.write(file(store, contest), this);
    }

    /** Returns how many times each entrant ran. */
    public int rounds() {
        return entries.get(0).nanos.size();
    }

    private static Path file(ResultStore store, String id) {
        return store.folder().resolve("peers").resolve(id + ".json");
    }
}

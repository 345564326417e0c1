package org.sieveatlas.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A folder of results, with one file for each sieve so that measuring one leaves the rest alone. Each method throws
 * {@link ResultFileException} for a file that it cannot read or write.
 *
 * @param folder the folder, which need not exist yet
 */
public record ResultStore(Path folder) {
    /** Returns the results that the site of the checkout at {@code root} is built from. */
    public static ResultStore ofCheckout(Path root) {
        return new ResultStore(root.resolve("benchmarks/results"));
    }

    /** Returns the sieve's results, or nothing if it has not been measured. */
    public Optional<SieveResult> sieve(String id) {
        Optional<SieveResult> result = read(file("sieves", id), SieveResult.class);
        if (result.isPresent() && !result.get().sieve().equals(id)) {
            throw ResultFile.damaged(
                    file("sieves", id),
                    "it holds the results of " + result.get().sieve());
        }
        return result;
    }

    /** Returns the sieve's counted costs, or nothing if they have not been counted. */
    public Optional<SieveCosts> costs(String id) {
        Optional<SieveCosts> costs = read(file("costs", id), SieveCosts.class);
        if (costs.isPresent() && !costs.get().sieve().equals(id)) {
            throw ResultFile.damaged(
                    file("costs", id), "it holds the costs of " + costs.get().sieve());
        }
        return costs;
    }

    /** Returns the ids of all sieves that have times or costs here, in alphabetical order. */
    public List<String> sieveIds() {
        return Stream.of("sieves", "costs")
                .flatMap(subfolder ->
                        Stream.ofNullable(folder.resolve(subfolder).toFile().list()))
                .flatMap(Stream::of)
                .filter(name -> name.endsWith(".json") && !name.startsWith("."))
                .map(name -> name.substring(0, name.lastIndexOf('.')))
                .distinct()
                .sorted()
                .toList();
    }

    /** Returns the cost of the idle probe, or nothing if it has not been measured. */
    public Optional<ProbeCost> probeCost() {
        return read(file("", ProbeCost.NAME), ProbeCost.class);
    }

    /** Returns a contest's result, or nothing if it has not been measured with the entrants that it has now. */
    public Optional<ContestResult> contest(Contest contest) {
        return read(file("peers", contest.id()), ContestResult.class)
                .filter(result -> result.entries().stream()
                        .map(ContestResult.Entry::id)
                        .toList()
                        .equals(contest.entrantIds()));
    }

    /** Returns the curves of this name, or nothing if they have not been measured. */
    public Optional<Curves> curves(String name) {
        return read(file("curves", name), Curves.class);
    }

    /** Replaces one sieve's results. */
    public void save(SieveResult result) {
        ResultFile.write(file("sieves", result.sieve()), result);
    }

    /** Replaces one sieve's costs. */
    public void save(SieveCosts costs) {
        ResultFile.write(file("costs", costs.sieve()), costs);
    }

    /** Replaces the cost of the idle probe. */
    public void save(ProbeCost cost) {
        ResultFile.write(file("", ProbeCost.NAME), cost);
    }

    /** Replaces one contest's result. */
    public void save(ContestResult result) {
        ResultFile.write(file("peers", result.contest()), result);
    }

    /** Replaces the curves of one name. */
    public void save(Curves curves) {
        ResultFile.write(file("curves", curves.name()), curves);
    }

    /** Finds out whether results can be stored here, which is better known before measuring than after. */
    public void checkWritable() {
        try {
            Files.delete(Files.createTempFile(Files.createDirectories(folder), null, ".json.tmp"));
        } catch (IOException failure) {
            throw new ResultFileException(folder, "cannot hold results: " + failure);
        }
    }

    private Path file(String subfolder, String name) {
        return folder.resolve(subfolder).resolve(name + ".json");
    }

    private static <T extends Record> Optional<T> read(Path file, Class<T> type) {
        return Files.exists(file) ? Optional.of(ResultFile.read(file, type)) : Optional.empty();
    }
}

package org.sieveatlas.benchmarks.results;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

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
        Optional<SieveResult> result = read(sieveFile(id), SieveResult.class);
        if (result.isPresent() && !result.get().sieve().equals(id)) {
            throw ResultFile.damaged(
                    sieveFile(id), "it holds the results of " + result.get().sieve());
        }
        return result;
    }

    /** Returns the cost of the idle probe, or nothing if it has not been measured. */
    public Optional<ProbeCost> probeCost() {
        return read(probeFile(), ProbeCost.class);
    }

    /** Replaces one sieve's results. */
    public void save(SieveResult result) {
        ResultFile.write(sieveFile(result.sieve()), result);
    }

    /** Replaces the cost of the idle probe. */
    public void save(ProbeCost cost) {
        ResultFile.write(probeFile(), cost);
    }

    private Path sieveFile(String id) {
        return folder.resolve("sieves").resolve(id + ".json");
    }

    private Path probeFile() {
        return folder.resolve("idle-probe.json");
    }

    private static <T extends Record> Optional<T> read(Path file, Class<T> type) {
        return Files.exists(file) ? Optional.of(ResultFile.read(file, type)) : Optional.empty();
    }
}

package org.sieveatlas.site.measured;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.benchmarks.results.Machine;
import org.sieveatlas.benchmarks.results.Measurement;
import org.sieveatlas.benchmarks.results.ProbeCost;
import org.sieveatlas.benchmarks.results.ResultFileException;
import org.sieveatlas.benchmarks.results.ResultStore;

/** The catalogue joined to the stored results. */
final class Results {
    /** The sieve that every other is set beside. */
    static final String BASELINE = "eratosthenes-classic";

    /** The n at which sieves are ranked: far beyond the caches, and within every sieve's reach. */
    static final long RANKING_N = 100_000_000;

    private final Catalog catalog;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Optional<ProbeCost> probeCost;

    /** Reads the store. A file that cannot be read is reported to {@code damage}, and then counts as missing. */
    Results(Catalog catalog, ResultStore store, Consumer<String> damage) {
        this.catalog = catalog;
        for (Sieve sieve : catalog.sieves()) {
            String id = sieve.description().id();
            entries.put(id, new Entry(sieve, read(() -> store.sieve(id), damage)));
        }
        probeCost = read(store::probeCost, damage);
    }

    private static <T> Optional<T> read(Supplier<Optional<T>> reader, Consumer<String> damage) {
        try {
            return reader.get();
        } catch (ResultFileException unreadable) {
            damage.accept(unreadable.getMessage());
            return Optional.empty();
        }
    }

    List<Entry> all() {
        return List.copyOf(entries.values());
    }

    /** Returns the sieve with this id, or throws an {@link IllegalArgumentException} that lists the ids. */
    Entry get(String id) {
        return entries.get(catalog.get(id).description().id());
    }

    Optional<Entry> baseline() {
        return Optional.ofNullable(entries.get(BASELINE));
    }

    Optional<ProbeCost> probeCost() {
        return probeCost;
    }

    /** Tells whether the sieve was measured somewhere other than where most were. */
    boolean isFromElsewhere(Entry entry) {
        Optional<Machine> usual = entries.values().stream()
                .flatMap(each -> each.machine().stream())
                .collect(groupingBy(machine -> machine, LinkedHashMap::new, counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
        return entry.machine().isPresent() && !entry.machine().equals(usual);
    }

    /** Returns those of the sieves that were timed at {@link #RANKING_N}, fastest first. */
    static List<Entry> bySpeed(List<Entry> sieves) {
        return sieves.stream()
                .filter(entry -> entry.at(RANKING_N).isPresent())
                .sorted(Comparator.comparingDouble(
                        entry -> entry.at(RANKING_N).orElseThrow().time().median()))
                .toList();
    }

    /** Returns every n at which any of the sieves was measured, in order. */
    static List<Long> sizes(List<Entry> sieves) {
        return sieves.stream()
                .flatMap(entry -> entry.measurements().stream())
                .map(Measurement::n)
                .distinct()
                .sorted()
                .toList();
    }

    static boolean mixMachines(List<Entry> sieves) {
        return sieves.stream()
                        .flatMap(entry -> entry.machine().stream())
                        .distinct()
                        .count()
                > 1;
    }
}

package org.sieveatlas.site.measured;

import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.sieveatlas.api.Catalog;
import org.sieveatlas.benchmarks.results.Machine;
import org.sieveatlas.benchmarks.results.Measurement;
import org.sieveatlas.benchmarks.results.Provenance;
import org.sieveatlas.benchmarks.results.ResultStore;
import org.sieveatlas.benchmarks.results.SieveResult;
import org.sieveatlas.benchmarks.results.Timing;

/** Made-up results for real sieves, so that a test knows what each figure must be. */
final class Lab {
    static final Machine HERE = new Machine("Usual CPU", 2, 24, "Linux amd64", "JDK 17");
    static final Machine NEWER_JDK = new Machine("Usual CPU", 2, 24, "Linux amd64", "JDK 25");

    final ResultStore store;

    Lab(Path root) {
        store = ResultStore.ofCheckout(root);
    }

    static Provenance on(Machine machine) {
        return new Provenance(machine, "0123456789", "2026-01-01");
    }

    /** Stores these times per number for n = 10^8, 10^7 and so on down, each within 5%, at one byte a number. */
    Lab with(String id, Machine machine, double... nanosPerNumber) {
        List<Measurement> measurements = new ArrayList<>();
        long n = Results.RANKING_N;
        for (double pace : nanosPerNumber) {
            Timing time = new Timing(List.of(List.of(0.95 * pace * n), List.of(1.05 * pace * n)));
            measurements.add(0, new Measurement(n, n / 10, time, 2 * n, n, n / 2, null));
            n /= 10;
        }
        store.save(new SieveResult(id, on(machine), false, measurements, null));
        return this;
    }

    Results results() {
        return new Results(Catalog.load(), store, damage -> fail(damage));
    }
}

package org.sieveatlas.cli.plan;

import java.util.List;
import org.sieveatlas.api.FactorTable;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.cli.arguments.Window;
import org.sieveatlas.cli.output.Failure;
import org.sieveatlas.cli.output.Text;

/** The factor table of a chosen sieve. It is built again, larger, when standard input brings a number beyond it. */
public final class SieveTable {
    private final FactoringSieve sieve;
    private final Planner planner;
    private final Heap heap;

    /** Null until it is first built. */
    private FactorTable table;

    /** Takes the sieve with this id, or refuses it if it keeps no table. */
    public SieveTable(String id, Planner planner, Heap heap) {
        Sieve named = planner.sieves().named(id);
        if (!(named instanceof FactoringSieve factoring)) {
            List<String> able = planner.sieves().all().stream()
                    .filter(FactoringSieve.class::isInstance)
                    .map(other -> other.description().id())
                    .toList();
            throw Failure.refusal(named.description().id() + " keeps no factor table\nChoose " + Text.either(able)
                    + ", or leave out --sieve.");
        }
        this.sieve = factoring;
        this.planner = planner;
        this.heap = heap;
    }

    /** Builds the table up to the stop, or refuses to. */
    public void build(long stop) {
        planner.admit(new SieveTask(sieve, new Window(0, stop)), FactoringSieve.class);
        table = null; // Lets the collector take the old table before the new one is made.
        try {
            table = sieve.factorTable(stop);
        } catch (RuntimeException | Error thrown) {
            throw Failure.of(sieve, thrown);
        }
    }

    /** Writes the prime factors of x, from 2 up, at the front of the array, and returns how many there are. */
    public int lookUp(long x, long[] factors) {
        if (table == null || x > table.limit()) {
            build(x + spare(x));
        }
        try {
            int count = 0;
            for (int rest = Math.toIntExact(x); rest > 1; rest = table.cofactor(rest)) {
                factors[count++] = table.leastPrimeFactor(rest);
            }
            return count;
        } catch (RuntimeException | Error thrown) {
            throw Failure.of(sieve, thrown);
        }
    }

    /** Returns how far beyond x to build: up to as far again, so that rising numbers cause few rebuilds. */
    private long spare(long x) {
        long spare = Math.min(x, Long.MAX_VALUE - x);
        while (spare > 0 && !new SieveTask(sieve, new Window(0, x + spare)).fits(heap)) {
            spare /= 2;
        }
        return spare;
    }
}

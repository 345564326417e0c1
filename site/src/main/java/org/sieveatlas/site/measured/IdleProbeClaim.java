package org.sieveatlas.site.measured;

import java.util.List;
import java.util.OptionalDouble;
import org.jsoup.nodes.Element;
import org.sieveatlas.benchmarks.results.ProbeCost;
import org.sieveatlas.benchmarks.results.Units;
import org.sieveatlas.site.measured.Experiments.Finding;
import org.sieveatlas.site.measured.Verdict.Outcome;

/** Our own claim, that probe calls do not distort the benchmarks. */
final class IdleProbeClaim {
    private static final double BUDGET = 0.03;
    private static final String CLAIM = "The idle probe costs under " + Math.round(100 * BUDGET) + "%.";

    private IdleProbeClaim() {}

    static Finding finding(Results results) {
        return results.probeCost()
                .map(cost -> new Finding(figure(cost), verdict(cost)))
                .orElseGet(() -> new Finding(Notes.notMeasured(List.of("idle-probe"))));
    }

    private static Element figure(ProbeCost cost) {
        OptionalDouble placement = cost.placementCost();
        Table table = new Table("Sieve", "n", "Trials", "Probe's cost", "95% interval", "Placement's cost");
        table.row(cost.sieve())
                .number(Units.power(cost.n()))
                .count(cost.pairs().size())
                .number(Units.change(cost.median()))
                .number(Units.change(cost.low()) + " to " + Units.change(cost.high()))
                .number(placement.isPresent() ? Units.change(placement.getAsDouble()) : "–");
        return new Element("div")
                .addClass("measured")
                .appendChild(Notes.figure(
                        table.element(),
                        "Extra time with the probe's calls in place, as the median of the trials. Placement's cost is"
                                + " the copy's slowest JVM against its own fastest."))
                .appendChild(Notes.source(List.of(cost.provenance()), cost.quick()));
    }

    private static Verdict verdict(ProbeCost cost) {
        if (cost.low() < BUDGET && BUDGET <= cost.high()) {
            return new Verdict(
                    CLAIM,
                    Outcome.OPEN,
                    "The interval reaches across the threshold: measure again on a quieter machine.");
        }
        boolean cheap = cost.high() < BUDGET;
        return Verdict.of(CLAIM, cheap, "The whole interval lies " + (cheap ? "below" : "above") + " the threshold.");
    }
}

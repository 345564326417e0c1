package org.sieveatlas.site.measured;

import java.util.List;
import org.jsoup.nodes.Element;
import org.sieveatlas.site.Page;

/** {@code experiment::NAME[ID,...]}: a figure and its verdicts. The page names the sieves that take part. */
final class Experiments {
    /** An experiment's figure, and what it says of each claim. */
    record Finding(Element figure, List<Verdict> verdicts) {
        Finding(Element figure, Verdict... verdicts) {
            this(figure, List.of(verdicts));
        }
    }

    private final List<Entry> sieves;

    private Experiments(List<Entry> sieves) {
        this.sieves = sieves;
    }

    static Element run(Results results, Page page, String name, List<String> ids) {
        Finding finding = new Experiments(ids.stream().map(results::get).toList()).find(name, results, page);
        Element experiment = new Element("div").addClass("experiment").appendChild(finding.figure());
        finding.verdicts().forEach(verdict -> experiment.appendChild(verdict.element()));
        return experiment;
    }

    private Finding find(String name, Results results, Page page) {
        CountedClaims counted = new CountedClaims(page);
        TimedClaims timed = new TimedClaims(results, page);
        return switch (name) {
            case "no-repeats" -> counted.noRepeats(sieve(0), sieves.subList(1, sieves.size()));
            case "iterations" -> CountedClaims.iterations(sieve(0));
            case "eight-bits" -> CountedClaims.eightBits(sieve(0), sieve(1));
            case "credit" -> counted.credit(sieve(0), sieve(1), sieve(2));
            case "byte" -> CountedClaims.byteMagazine(sieve(0), sieve(1));
            case "buffer" -> timed.buffer(sieve(0), sieve(1), sieve(2));
            case "linear-time" -> timed.linearTime(List.of(sieve(0), sieve(1), sieve(2), sieve(3)));
            case "speed" -> timed.againstClassic(sieve(0), sieve(1));
            case "optimised" -> timed.againstOptimised(sieve(0), sieve(1));
            case "memory" -> timed.memory(sieve(0), sieve(1), sieve(2));
            case "ten-million" -> timed.tenMillion(sieve(0), sieve(1));
            case "divisions" -> timed.divisions(sieve(0), sieve(1));
            case "wheel" -> timed.wheel(sieve(0));
            case "idle-probe" -> IdleProbeClaim.finding(results);
            default -> throw new IllegalArgumentException("there is no experiment called '" + name + "'");
        };
    }

    private Entry sieve(int index) {
        if (index >= sieves.size()) {
            throw new IllegalArgumentException("this experiment needs more sieves than " + sieves.size());
        }
        return sieves.get(index);
    }
}

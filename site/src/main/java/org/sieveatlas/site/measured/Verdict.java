package org.sieveatlas.site.measured;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.LongFunction;
import org.jsoup.nodes.Element;
import org.sieveatlas.benchmarks.results.Units;
import org.sieveatlas.site.measured.Metric.Reading;

/**
 * What an experiment says of a claim.
 *
 * @param claim the claim, in one short sentence
 * @param outcome how it fared
 * @param reason the test that was applied, and what was found
 */
record Verdict(String claim, Outcome outcome, String reason) {
    enum Outcome {
        HOLDS("Holds"),
        PARTLY("In part"),
        FAILS("Fails"),
        OPEN("Open");

        private final String word;

        Outcome(String word) {
            this.word = word;
        }

        static Outcome of(boolean holds) {
            return holds ? HOLDS : FAILS;
        }

        static Outcome of(long passes, long tests) {
            return passes == tests ? HOLDS : passes == 0 ? FAILS : PARTLY;
        }
    }

    /** A test of a ratio, in code and in words. */
    record Threshold(String words, double low, double high) implements DoublePredicate {
        static Threshold atMost(double high) {
            return new Threshold("at most " + Units.number(high), 0, high);
        }

        static Threshold atLeast(double low) {
            return new Threshold("at least " + Units.number(low), low, Double.POSITIVE_INFINITY);
        }

        static Threshold between(double low, double high) {
            return new Threshold("between " + Units.number(low) + " and " + Units.number(high), low, high);
        }

        @Override
        public boolean test(double ratio) {
            return low <= ratio && ratio <= high;
        }

        /** Tells whether the reading's error bar lies partly inside and partly outside. */
        boolean cuts(Reading ratio) {
            return (ratio.low() < low && low <= ratio.high()) || (ratio.low() <= high && high < ratio.high());
        }
    }

    static Verdict of(String claim, boolean holds, String reason) {
        return new Verdict(claim, Outcome.of(holds), reason);
    }

    /** Returns an open verdict if the sieves' results cannot settle a claim at n. */
    static Optional<Verdict> obstacle(String claim, List<Entry> sieves, long n) {
        List<String> missing = sieves.stream()
                .filter(entry -> entry.at(n).isEmpty())
                .map(Entry::id)
                .toList();
        if (!missing.isEmpty()) {
            return Optional.of(new Verdict(
                    claim,
                    Outcome.OPEN,
                    "It needs figures at " + Units.power(n) + " that are not measured yet: run ./bench "
                            + String.join(" ", missing) + "."));
        }
        return Results.mixMachines(sieves)
                ? Optional.of(
                        new Verdict(claim, Outcome.OPEN, "The sieves were measured on different machines or JDKs."))
                : Optional.empty();
    }

    /** Judges a claim by a ratio at every n where there is one. */
    static Verdict atEachSize(
            String claim, List<Entry> sieves, LongFunction<Optional<Reading>> ratioAt, Threshold threshold) {
        Map<Long, Reading> ratios = new TreeMap<>();
        Results.sizes(sieves).forEach(n -> ratioAt.apply(n).ifPresent(ratio -> ratios.put(n, ratio)));
        List<Long> passes = ratios.keySet().stream()
                .filter(n -> threshold.test(ratios.get(n).value()))
                .toList();
        List<Long> close = ratios.keySet().stream()
                .filter(n -> threshold.cuts(ratios.get(n)))
                .toList();
        Outcome outcome = Outcome.of(passes.size(), ratios.size());
        String found = switch (outcome) {
            case HOLDS -> "It is, at every n.";
            case FAILS -> "It is not, at any n.";
            default -> "It is so only at " + listed(passes) + ".";
        };
        String doubt = close.isEmpty() ? "" : " At " + listed(close) + " the error bars reach across a threshold.";
        return obstacle(claim, sieves, Results.RANKING_N)
                .orElse(new Verdict(claim, outcome, "The ratio should be " + threshold.words() + ". " + found + doubt));
    }

    private static String listed(List<Long> sizes) {
        return sizes.stream().map(Units::power).collect(joining(", ")).replaceFirst(", ([^,]*)$", " and $1");
    }

    Element element() {
        Element verdict = new Element("div").addClass("verdict");
        verdict.appendElement("span")
                .addClass("stamp")
                .addClass(outcome.name().toLowerCase(Locale.ROOT))
                .text(outcome.word);
        Element text = verdict.appendElement("p");
        text.appendElement("strong").text(claim);
        text.appendText(" " + reason);
        return verdict;
    }

    static Element summaryPlaceholder() {
        return new Element("ul").addClass("verdict-summary").attr("data-search", "skip");
    }

    /** Lists a page's verdicts in its placeholder, if it has one, each linked to its section. */
    static void fillSummary(Element article) {
        for (Element summary : article.select(".verdict-summary")) {
            for (Element verdict : article.select(".sect1 .verdict")) {
                String section = verdict.closest(".sect2, .sect1").child(0).id();
                summary.appendElement("li")
                        .appendChild(verdict.expectFirst(".stamp").clone())
                        .appendElement("a")
                        .attr("href", "#" + section)
                        .text(verdict.expectFirst("strong").text());
            }
        }
    }
}

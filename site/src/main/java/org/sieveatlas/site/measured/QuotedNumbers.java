package org.sieveatlas.site.measured;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.sieveatlas.api.FactoringSieve;
import org.sieveatlas.results.Estimate;
import org.sieveatlas.results.Units;
import org.sieveatlas.site.Plugin;
import org.sieveatlas.site.Site;

/** A measured number in a sentence: {@code figure:time[euler,1e8]} or {@code figure:more[time,euler,mairson,1e8]}. */
public final class QuotedNumbers implements Plugin {
    /** The class of the note beside a comparison that the results do not bear out. */
    static final String CONTRADICTED = "contradicted";

    @Override
    public void install(Site site) {
        Results results = Results.of(site);
        site.addInlineMacro("figure", (page, kind, arguments) -> of(results, kind, arguments));
    }

    static Element of(Results results, String kind, List<String> arguments) {
        Optional<Relation> relation = Relation.named(kind);
        if (relation.isPresent()) {
            return comparison(results, relation.get(), arguments);
        }
        if (kind.equals("cache")) {
            return cache(results, arguments);
        }
        Metric metric = metric(kind);
        expect(arguments, "[ID,N]");
        MeasuredSieve sieve = sieve(results, metric, arguments.get(0));
        long range = range(arguments.get(1));
        Optional<String> text = metric.read(sieve, range).map(value -> withBar(metric.format(value.value()), value));
        boolean elsewhere = metric.isTime() && results.isFromElsewhere(sieve);
        return number(
                text,
                metric,
                List.of(sieve),
                range,
                elsewhere ? "on another machine or JDK, or by an older method" : "");
    }

    /**
     * Returns the words before "as long" or "as many": a ratio with its bar, or "about". The ratio is of two sieves on
     * one range, or of one sieve on two.
     */
    private static Element comparison(Results results, Relation relation, List<String> arguments) {
        expect(arguments, "[MEASURE,ID,ID,N]");
        Metric metric = metric(arguments.get(0));
        MeasuredSieve first = sieve(results, metric, arguments.get(1));
        long range = range(arguments.get(3));
        List<MeasuredSieve> sieves;
        Optional<Estimate> ratio;
        if (arguments.get(2).matches("1e\\d+")) {
            sieves = List.of(first);
            ratio = metric.growth(first, range, range(arguments.get(2)));
        } else {
            MeasuredSieve second = sieve(results, metric, arguments.get(2));
            sieves = List.of(first.beside(second), second.beside(first));
            ratio = metric.ratio(first, second, range);
        }
        boolean holds = ratio.map(relation::holds).orElse(true);
        Optional<String> text = ratio.map(found ->
                holds && relation == Relation.ALIKE ? "about" : withBar(Units.number(found.value()) + " times", found));
        boolean mixed = metric.isTime() && Results.mixSettings(sieves);
        Element number = number(text, metric, sieves, range, mixed ? "across different machines, JDKs or methods" : "");
        if (!holds) {
            number.appendElement("span")
                    .addClass("mixed")
                    .addClass(CONTRADICTED)
                    .text(" (not what the text expects)");
        }
        return number;
    }

    private static String withBar(String value, Estimate estimate) {
        return estimate.logError() == 0 ? value : value + "\u00a0(" + Units.error(estimate) + ")";
    }

    /** Returns the size of a cache as the system reports it, or with a second argument as the measured curve shows it. */
    private static Element cache(Results results, List<String> arguments) {
        if (!String.join(",", arguments).matches("[1-3](,measured)?")) {
            throw new IllegalArgumentException("this macro takes a level, as in [1] or [3,measured]");
        }
        Caches caches = results.caches();
        return (arguments.size() == 1 ? caches.reported() : caches.measured())
                .stream()
                        .skip(Integer.parseInt(arguments.get(0)) - 1L)
                        .findFirst()
                        .map(bytes -> new Element("span").addClass("quoted").text(Metric.MEMORY.format((double) bytes)))
                        .orElseGet(() -> notMeasured(List.of("caches")));
    }

    private static Metric metric(String word) {
        return Metric.named(word)
                .orElseThrow(() -> new IllegalArgumentException(
                        "'" + word + "' cannot be quoted: use more, less, alike, cache or one of the measures "
                                + Stream.of(Metric.values()).map(Metric::word).toList()));
    }

    private static MeasuredSieve sieve(Results results, Metric metric, String id) {
        MeasuredSieve sieve = results.get(id);
        if ((metric == Metric.CROSSINGS || metric == Metric.CROSSINGS_PER_NUMBER)
                && !sieve.description().reportsSteps()) {
            throw new IllegalArgumentException(id + " does not report single steps");
        }
        if ((metric == Metric.TABLE_TIME || metric == Metric.QUERY) && !(sieve.sieve() instanceof FactoringSieve)) {
            throw new IllegalArgumentException(id + " has no factor table");
        }
        return sieve;
    }

    private static Element number(
            Optional<String> text, Metric metric, List<MeasuredSieve> sieves, long range, String warning) {
        if (text.isEmpty()) {
            List<MeasuredSieve> missing = sieves.stream()
                    .filter(sieve -> metric.read(sieve, range).isEmpty())
                    .toList();
            return notMeasured((missing.isEmpty() ? sieves : missing)
                    .stream().map(MeasuredSieve::id).toList());
        }
        boolean rough = metric.isTime() && Notes.isRough(sieves);
        boolean unseen = metric.isCounted() && sieves.stream().anyMatch(MeasuredSieve::isPartlyUnseen);
        Element number = new Element("span").addClass("quoted").text(text.get());
        Stream.of(warning, rough ? "rough" : "", unseen ? "partly unseen" : "")
                .filter(note -> !note.isEmpty())
                .forEach(note -> number.appendElement("span").addClass("mixed").text(" (" + note + ")"));
        return metric.isTime()
                ? number.attr("title", "Measured on " + sieves.get(0).setting().orElseThrow())
                : number;
    }

    private static Element notMeasured(List<String> names) {
        return new Element("span")
                .addClass("quoted")
                .addClass("not-measured")
                .text("[not measured yet: ")
                .appendChild(Notes.command(names))
                .appendText("]");
    }

    private static void expect(List<String> arguments, String form) {
        if (arguments.size() != form.split(",", -1).length) {
            throw new IllegalArgumentException("this macro takes " + form);
        }
    }

    private static long range(String n) {
        if (!n.matches("1e([4-9]|12|15)")) {
            throw new IllegalArgumentException(
                    "n is '" + n + "', and must be one of 1e4 to 1e9, or a window's start: 1e12 or 1e15");
        }
        return Math.round(Double.parseDouble(n));
    }
}

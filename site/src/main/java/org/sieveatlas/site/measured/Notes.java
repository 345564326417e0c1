package org.sieveatlas.site.measured;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.sieveatlas.results.Provenance;
import org.sieveatlas.results.SieveResult;

/** What must be said beside a measurement: where it was made, or that it has not been. */
public final class Notes {
    /** Explains the star beside a sieve's name. */
    public static final String UNSEEN =
            "A star marks a sieve that does part of its work inside the JDK, where it is not counted.";

    private Notes() {}

    /** Returns a figure of stored results. Its caption warns if they are not all from one machine, JDK and method. */
    public static Element figure(Element content, String caption, List<MeasuredSieve> shown) {
        Element figure = figure(content, caption);
        if (Results.mixSettings(shown)) {
            Element warning =
                    figure.expectFirst("figcaption").appendElement("span").addClass("mixed");
            warning.appendElement("strong")
                    .text("These results mix machines, JDKs or methods, so their times do not compare.");
            shown.stream()
                    .filter(sieve -> sieve.setting().isPresent())
                    .collect(groupingBy(sieve -> sieve.setting().orElseThrow(), LinkedHashMap::new, toList()))
                    .forEach((setting, group) -> warning.appendElement("span")
                            .text(setting + ": "
                                    + group.stream().map(MeasuredSieve::id).collect(joining(", ")) + "."));
        }
        return figure;
    }

    public static Element figure(Element content, String caption) {
        Element figure = new Element("figure").addClass("results").appendChild(content);
        figure.appendElement("figcaption").text(caption);
        return figure;
    }

    /** Returns the figures, followed by where their sieves were measured and which of them have not been. */
    public static Element block(List<MeasuredSieve> shown, List<Element> figures) {
        Element block = new Element("div").addClass("measured").appendChildren(figures);
        List<SieveResult> results = results(shown).toList();
        if (!results.isEmpty()) {
            block.appendChild(source(
                    shown.stream().flatMap(sieve -> sieve.setting().stream()),
                    results.stream().map(SieveResult::provenance).toList(),
                    isRough(shown)));
        }
        List<String> missing = shown.stream()
                .filter(entry -> entry.result().isEmpty())
                .map(MeasuredSieve::id)
                .toList();
        return missing.isEmpty() ? block : block.appendChild(notMeasured(String.join(", ", missing), missing));
    }

    /** Returns a block of one figure. */
    public static Element sourcedFigure(Element content, String caption, List<MeasuredSieve> shown) {
        return block(shown, List.of(figure(content, caption, shown)));
    }

    /** Returns a block of one figure that is not of the catalogue's sieves. */
    public static Element sourcedFigure(
            Element content, String caption, Provenance provenance, boolean inRounds, boolean quick) {
        return new Element("div")
                .addClass("measured")
                .appendChild(figure(content, caption))
                .appendChild(source(Stream.of(setting(provenance, inRounds)), List.of(provenance), quick));
    }

    /** Names the machine, and the method if it is that of release 1.1.0 or before. */
    static String setting(Provenance provenance, boolean inRounds) {
        return provenance.machine() + (inRounds ? "" : ", by the older method, with its forks in a row");
    }

    static boolean isRough(List<MeasuredSieve> sieves) {
        return results(sieves).anyMatch(SieveResult::quick);
    }

    private static Element source(Stream<String> settings, List<Provenance> runs, boolean quick) {
        String machines = listed(settings, "; and on ");
        String dates = listed(runs.stream().map(Provenance::date), ", ");
        String commits = listed(runs.stream().map(Provenance::commit), ", ");
        return new Element("p")
                .addClass("source")
                .attr("data-search", "skip")
                .text("Measured on " + machines + "; " + dates + "; commit " + commits + "."
                        + (quick ? " Includes rough times from a run with few rounds." : ""));
    }

    /** Says that something is missing, and which arguments of the bench command supply it. */
    public static Element notMeasured(String what, List<String> names) {
        Element note = new Element("p").addClass("not-measured").text(what + ": not measured yet. Run ");
        return note.appendChild(command(names)).appendText(" and build the site again.");
    }

    public static Element command(List<String> names) {
        return new Element("code").text(("./bench " + String.join(" ", names)).strip());
    }

    private static String listed(Stream<String> items, String separator) {
        return items.distinct().sorted().collect(joining(separator));
    }

    private static Stream<SieveResult> results(List<MeasuredSieve> shown) {
        return shown.stream().flatMap(entry -> entry.result().stream());
    }
}

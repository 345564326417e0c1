package org.sieveatlas.site.trace;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.catalog.JsonLinesProbe;
import org.sieveatlas.catalog.Rounds;
import org.sieveatlas.catalog.Rounds.Effect;
import org.sieveatlas.catalog.Rounds.Round;
import org.sieveatlas.catalog.Rounds.Step;

/** The trace of a sieve that does more than cross: a row for each round, with the reason for each change. */
final class StepTable {
    private StepTable() {}

    static boolean isNeeded(Sieve sieve, int n) {
        Set<String> kinds = new HashSet<>();
        sieve.trace(n, new JsonLinesProbe(line -> kinds.add(line.split("\"", -1)[3])));
        return kinds.contains("candidate") || kinds.contains("test");
    }

    static Element of(Sieve sieve, int n) {
        Element figure = new Element("figure").addClass("trace");
        Element caption =
                figure.appendElement("figcaption").text(sieve.description().title() + ", run to n = " + n + ". ");
        Element table = figure.appendElement("div")
                .addClass("table-scroll")
                .attr("tabindex", "0")
                .appendElement("table")
                .addClass("trace-steps");
        Element head = table.appendElement("thead").appendElement("tr");
        head.appendElement("th").attr("scope", "col").text("Round");
        head.appendElement("th").attr("scope", "col").text("What it does");
        Element body = table.appendElement("tbody");
        String phase = "";
        for (Round round : Rounds.of(sieve, n)) {
            if (!round.phase().equals(phase)) {
                phase = round.phase();
                body.appendElement("tr")
                        .addClass("phase")
                        .appendElement("td")
                        .attr("colspan", "2")
                        .text(phase);
            }
            Element row = body.appendElement("tr");
            row.appendElement(round.title().isEmpty() ? "td" : "th").text(round.title());
            fill(row.appendElement("td"), round.steps());
        }
        body.select("th").attr("scope", "row");
        caption.appendText(sieve.description().startsEmpty() ? "No number starts" : "Every number from 2 starts")
                .appendText(" as a candidate.");
        explain(caption, table, ".on", " A plus sign makes a number a candidate.");
        explain(caption, table, ".off", " A minus sign removes a number.");
        explain(caption, table, "[data-prime]", " A circled number is crossed.");
        return figure;
    }

    private static void explain(Element caption, Element table, String mark, String sentence) {
        if (table.selectFirst(mark) != null) {
            caption.appendText(sentence);
        }
    }

    private static void fill(Element cell, List<Step> steps) {
        Set<Long> tested = new TreeSet<>();
        for (Step step : steps) {
            if (step.effect() == Effect.TESTED) {
                tested.add(step.x());
            } else if (step.effect() == Effect.CROSSED) {
                cell.appendElement("mark")
                        .attr("data-prime", Long.toString(step.factor()))
                        .text(Long.toString(step.x()));
                cell.appendText(" ");
            } else {
                boolean on = step.effect() == Effect.ON;
                Element line = cell.appendElement("div");
                line.appendElement("b").addClass(on ? "on" : "off").text((on ? "+" : "−") + step.x());
                line.appendText(" " + step.reason());
            }
        }
        if (!tested.isEmpty()) {
            cell.prependElement("div")
                    .addClass("tested")
                    .text("Tests " + tested.stream().map(String::valueOf).collect(Collectors.joining(", ")));
        }
    }
}

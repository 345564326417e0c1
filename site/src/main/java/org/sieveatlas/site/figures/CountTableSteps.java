package org.sieveatlas.site.figures;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jsoup.nodes.Element;
import org.sieveatlas.eratosthenes.library.Internals;

/**
 * The table of counts after every round, made by running {@code CountTable}. Each entry that changes says which
 * entries it was made from, and count-table.js lets the reader step through them.
 */
final class CountTableSteps {
    static final String SCRIPT = "assets/figures/count-table.js";
    static final String STYLE = "assets/figures/count-table.css";

    private Map<Long, Long> table;
    private final Element head;
    private final Map<Long, Element> rows = new LinkedHashMap<>();
    private int steps;

    private CountTableSteps(Map<Long, Long> atFirst, Element html) {
        table = atFirst;
        head = html.appendElement("thead").appendElement("tr");
        head.appendElement("th").attr("scope", "col").text("v");
        head.appendElement("th").attr("scope", "col").text("at first");
        Element body = html.appendElement("tbody");
        for (long v : table.keySet()) {
            Element row = body.appendElement("tr").attr("data-v", Long.toString(v));
            row.appendElement("th").attr("scope", "row").text(Long.toString(v));
            row.appendElement("td").text(Long.toString(table.get(v)));
            rows.put(v, row);
        }
    }

    /** Returns the figure for {@code count-table::[N]}. */
    static Element draw(Arguments arguments) {
        int n = arguments.first(4, 288);
        arguments.checkAllUsed();
        Element figure = new Element("figure").addClass("drawing").addClass("count-table");
        Element html = figure.appendElement("div")
                .addClass("table-scroll")
                .attr("tabindex", "0")
                .attr("role", "region")
                .attr("aria-label", "The counts S(v) after each round, for n = " + n)
                .appendElement("table");
        Map<Integer, Map<Long, Long>> rounds = Internals.countTableByRound(n);
        CountTableSteps steps = new CountTableSteps(rounds.remove(1), html);
        rounds.forEach(steps::round);
        return figure.attr("data-outcome", "So there are " + steps.table.get((long) n) + " primes up to " + n + ".");
    }

    private void round(int p, Map<Long, Long> tableAfter) {
        Map<Long, Long> before = table;
        table = tableAfter;
        head.appendElement("th").attr("scope", "col").attr("data-prime", "" + p).text("after " + p);
        rows.forEach((v, row) -> {
            long after = table.get(v);
            Element cell = row.appendElement("td").attr("data-prime", "" + p).text(Long.toString(after));
            if (after != before.get(v)) {
                String names = "S(" + v + ") − (S(" + v / p + ") − S(" + (p - 1) + "))";
                String numbers = before.get(v) + " − (" + before.get(v / p) + " − " + before.get(p - 1L) + ")";
                cell.addClass("lowered")
                        .attr("data-reads", v + " " + v / p + " " + (p - 1))
                        .attr("title", "Round of " + p + ": " + names + " = " + numbers + " = " + after + ".");
                steps++;
            }
            cell.attr("data-step", Integer.toString(steps));
        });
    }
}

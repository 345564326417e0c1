package org.sieveatlas.site.trace;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.nodes.Element;
import org.sieveatlas.api.Promise;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.catalog.RoundTable;
import org.sieveatlas.catalog.RoundTable.Row;
import org.sieveatlas.site.Macro;
import org.sieveatlas.site.Plugin;
import org.sieveatlas.site.Site;

/** {@code trace::ID[n]}: a table like Gries and Misra's Table I, made by running the sieve. */
public final class TraceTable implements Plugin {
    /** The numbers up to this fit across the page. On a phone, the crossings are listed instead. */
    private static final int LARGEST_N = 33;

    @Override
    public void install(Site site) {
        site.addBlock("trace", (page, id, arguments) -> {
            page.addStyle("assets/theme/trace.css");
            return of(site.catalog().get(id), Macro.number("n", String.join(",", arguments), 4, LARGEST_N));
        });
    }

    static Element of(Sieve sieve, int n) {
        if (!sieve.description()
                .promises()
                .containsAll(List.of(Promise.CROSSES_AT_MOST_ONCE, Promise.CROSSES_EVERY_COMPOSITE))) {
            throw new IllegalArgumentException(
                    sieve.description().id() + " does not cross each composite exactly once");
        }
        // An incremental sieve may cross numbers beyond n.
        List<Row> rows = RoundTable.rows(sieve, n).stream()
                .filter(row -> row.p() * row.q() <= n)
                .toList();
        Element figure = new Element("figure").addClass("trace");
        String caption = sieve.description().title() + ", run to n = " + n + ".";
        figure.appendElement("figcaption").text(caption + " Each row circles the numbers that it crosses.");
        Element scroll = figure.appendElement("div").addClass("table-scroll").attr("tabindex", "0");
        scroll.appendChild(grid(rows, n)).appendChild(list(rows));
        return figure;
    }

    private static Element grid(List<Row> rows, int n) {
        Element table = table("grid", "Numbers not yet crossed");
        table.expectFirst("th:last-child").attr("colspan", Integer.toString(n - 1));
        Set<Long> gone = new HashSet<>();
        for (Row row : rows) {
            Element line = labelledLine(table, row);
            for (long x = 2; x <= n; x++) {
                Element cell = line.appendElement("td");
                if (row.crossed().contains(x)) {
                    cell.appendChild(ring(x, row.p()));
                } else if (!gone.contains(x)) {
                    cell.text(Long.toString(x));
                }
            }
            gone.addAll(row.crossed());
        }
        return table;
    }

    private static Element list(List<Row> rows) {
        Element table = table("list", "Crossed, in order");
        for (Row row : rows) {
            Element cell = labelledLine(table, row).appendElement("td");
            row.crossed().forEach(x -> cell.appendChild(ring(x, row.p())).appendText(" "));
        }
        return table;
    }

    private static Element table(String kind, String heading) {
        Element table = new Element("table").addClass("trace-" + kind);
        Element head = table.appendElement("thead").appendElement("tr");
        head.appendElement("th").attr("scope", "col").appendElement("i").text("p");
        head.appendElement("th").attr("scope", "col").appendElement("i").text("q");
        head.appendElement("th").attr("scope", "col").text(heading);
        table.appendElement("tbody");
        return table;
    }

    private static Element labelledLine(Element table, Row row) {
        Element line = table.expectFirst("tbody").appendElement("tr");
        line.appendElement("th").attr("scope", "row").text(Long.toString(row.p()));
        line.appendElement("th").attr("scope", "row").text(Long.toString(row.q()));
        return line;
    }

    private static Element ring(long x, long p) {
        return new Element("mark").attr("data-prime", Long.toString(p)).text(Long.toString(x));
    }
}

package org.sieveatlas.site.trace;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.jsoup.nodes.Element;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.catalog.RoundTable;
import org.sieveatlas.catalog.RoundTable.Row;
import org.sieveatlas.site.Plugin;
import org.sieveatlas.site.Site;

/** {@code trace::ID[n]}: a table like Gries and Misra's Table I, made by running the sieve. */
public final class TraceTable implements Plugin {
    private static final int LARGEST_N = 1000;

    /** The most columns of numbers that fit the page. Past it, and on a phone, the crossings are listed. */
    private static final int WIDEST_GRID = 32;

    @Override
    public void install(Site site) {
        site.addBlock("trace", (page, id, arguments) -> {
            page.addStyle("assets/theme/trace.css");
            return of(site.catalog().get(id), parseN(arguments)).outerHtml();
        });
    }

    private static int parseN(List<String> arguments) {
        String text = String.join(",", arguments);
        int n = text.matches("[0-9]{1,4}") ? Integer.parseInt(text) : 0;
        if (n < 4 || n > LARGEST_N) {
            throw new IllegalArgumentException("n is '" + text + "', and must be a number from 4 to " + LARGEST_N);
        }
        return n;
    }

    static Element of(Sieve sieve, int n) {
        if (!sieve.description().reportsSteps()) {
            throw new IllegalArgumentException(sieve.description().id() + " does not report its crossings");
        }
        if (StepTable.isNeeded(sieve, n)) {
            return StepTable.of(sieve, n);
        }
        List<List<Row>> lines = lines(RoundTable.rows(sieve, n));
        // A composite that is never crossed was never stored, and so has no column.
        List<Long> columns = LongStream.concat(
                        LongStream.of(sieve.primes(n)),
                        lines.stream()
                                .flatMap(List::stream)
                                .flatMapToLong(row -> row.crossed().stream().mapToLong(x -> x)))
                .distinct()
                .sorted()
                .boxed()
                .toList();

        Element figure = new Element("figure").addClass("trace");
        String caption = sieve.description().title() + ", run to n = " + n + ".";
        figure.appendElement("figcaption").text(caption + " Each row circles the numbers that it crosses.");
        Element scroll = figure.appendElement("div").addClass("table-scroll").attr("tabindex", "0");
        if (columns.size() <= WIDEST_GRID) {
            scroll.appendChild(grid(lines, columns));
        }
        scroll.appendChild(list(lines));
        if (figure.selectFirst(".again") != null) {
            figure.expectFirst("figcaption").appendText(" A dashed circle marks a number that was crossed before.");
        }
        return figure;
    }

    /** Keeps the paper's rows for a sieve that runs through powers. For any other, a line is a whole round. */
    private static List<List<Row>> lines(List<Row> rows) {
        boolean byRound = rows.stream().allMatch(row -> row.crossed().size() == 1);
        List<List<Row>> lines = new ArrayList<>();
        Row last = null;
        for (Row row : rows) {
            if (last == null || !byRound || row.round() != last.round()) {
                lines.add(new ArrayList<>());
            }
            lines.get(lines.size() - 1).add(row);
            last = row;
        }
        return lines;
    }

    private static Element grid(List<List<Row>> lines, List<Long> columns) {
        Element table = table("grid", "Numbers not yet crossed");
        table.expectFirst("th:last-child").attr("colspan", Integer.toString(columns.size()));
        Set<Long> gone = new HashSet<>();
        for (List<Row> line : lines) {
            Element row = labelledRow(table, line);
            List<Element> cells = columns.stream()
                    .map(x -> row.appendElement("td").text(gone.contains(x) ? "" : x.toString()))
                    .toList();
            for (Row part : line) {
                part.crossed()
                        .forEach(x -> cells.get(columns.indexOf(x)).empty().appendChild(ring(x, part.p(), gone)));
            }
        }
        return table;
    }

    private static Element list(List<List<Row>> lines) {
        Element table = table("list", "Crossed, in order");
        Set<Long> gone = new HashSet<>();
        for (List<Row> line : lines) {
            Element cell = labelledRow(table, line).appendElement("td");
            for (Row part : line) {
                part.crossed()
                        .forEach(x -> cell.appendChild(ring(x, part.p(), gone)).appendText(" "));
            }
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

    private static Element labelledRow(Element table, List<Row> line) {
        Element row = table.expectFirst("tbody").appendElement("tr");
        row.appendElement("th").attr("scope", "row").text(values(line, Row::p));
        row.appendElement("th").attr("scope", "row").text(values(line, Row::q));
        return row;
    }

    private static String values(List<Row> line, Function<Row, Long> value) {
        List<Long> values = line.stream().map(value).distinct().toList();
        return values.size() > 3
                ? values.get(0) + " … " + values.get(values.size() - 1)
                : values.stream().map(String::valueOf).collect(Collectors.joining(", "));
    }

    private static Element ring(long x, long p, Set<Long> gone) {
        Element ring = new Element("mark").attr("data-prime", Long.toString(p)).text(Long.toString(x));
        return gone.add(x) ? ring : ring.addClass("again");
    }
}

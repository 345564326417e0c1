package org.sieveatlas.site.measured;

import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.sieveatlas.benchmarks.results.Units;
import org.sieveatlas.site.measured.Metric.Reading;

/** Builds a table of figures, row by row. Each row begins with its heading. */
final class Table {
    private final Element frame = new Element("div").addClass("table-scroll").attr("tabindex", "0");
    private final Element head;
    private final Element body;
    private Element row;

    /** Starts a table. A column is set to the right, with its heading, if it holds numbers. */
    Table(List<String> headings) {
        Element table = frame.appendElement("table");
        head = table.appendElement("thead").appendElement("tr");
        headings.forEach(
                heading -> head.appendElement("th").attr("scope", "col").text(heading));
        body = table.appendElement("tbody");
    }

    Table(String... headings) {
        this(List.of(headings));
    }

    /** Puts a heading over each run of {@code width} columns after the first column. */
    Table groupColumns(int width, List<Element> headings) {
        Element groups = head.parent().prependElement("tr").addClass("groups");
        groups.appendElement("td");
        for (Element heading : headings) {
            groups.appendElement("th")
                    .attr("colspan", Integer.toString(width))
                    .appendElement("div")
                    .appendChild(heading);
        }
        return this;
    }

    Table row(Element heading) {
        row = body.appendElement("tr");
        row.appendElement("th").attr("scope", "row").appendChild(heading);
        return this;
    }

    Table row(String heading) {
        return row(new Element("span").text(heading));
    }

    Table row(long n) {
        return row(Units.power(n));
    }

    Table text(String text) {
        row.appendElement("td").text(text);
        return this;
    }

    Table number(String text) {
        numberCell().text(text);
        return this;
    }

    Table count(long count) {
        return number(Units.count(count));
    }

    Table value(Metric metric, Optional<Reading> reading) {
        cell(reading, reading.map(found -> metric.format(found.value())));
        return this;
    }

    Table valueWithError(Metric metric, Optional<Reading> reading) {
        Element cell = cell(reading, reading.map(found -> metric.format(found.value())));
        // Rounded up, so that no time is shown as exact.
        String error = reading.map(found -> " ±" + Math.max(1, (long) Math.ceil(100 * found.relativeError())) + "%")
                .orElse("");
        cell.appendElement("small").addClass("error").text(error);
        return this;
    }

    Table ratio(Optional<Reading> ratio) {
        cell(ratio, ratio.map(found -> Units.number(found.value()) + "×"));
        return this;
    }

    Element element() {
        return frame;
    }

    private Element cell(Optional<Reading> reading, Optional<String> text) {
        Element cell = numberCell().text(text.orElse("–"));
        reading.ifPresent(found -> cell.attr("data-value", Double.toString(found.value())));
        return cell;
    }

    private Element numberCell() {
        head.child(row.childrenSize()).addClass("number");
        return row.appendElement("td").addClass("number");
    }
}

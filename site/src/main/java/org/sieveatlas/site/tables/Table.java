package org.sieveatlas.site.tables;

import java.util.List;
import java.util.Optional;
import org.jsoup.nodes.Element;
import org.sieveatlas.results.Estimate;
import org.sieveatlas.results.Units;
import org.sieveatlas.site.measured.Metric;

/** Builds a table of numbers, row by row. Each row begins with its heading. */
public final class Table {
    private final Element frame = new Element("div").addClass("table-scroll").attr("tabindex", "0");
    private final Element head;
    private final Element body;
    private Element row;

    /** Starts a table. A column is set to the right, with its heading, if it holds numbers. */
    public Table(List<String> headings) {
        Element table = frame.appendElement("table");
        head = table.appendElement("thead").appendElement("tr");
        headings.forEach(
                heading -> head.appendElement("th").attr("scope", "col").text(heading));
        body = table.appendElement("tbody");
    }

    public Table(String... headings) {
        this(List.of(headings));
    }

    /** Puts a heading over each run of {@code width} columns after the first column. */
    public Table groupColumns(int width, List<Element> headings) {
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

    /** Adds a heading across the table, for the rows that follow. */
    public Table section(String heading) {
        body.appendElement("tr")
                .appendElement("th")
                .attr("scope", "rowgroup")
                .attr("colspan", Integer.toString(head.childrenSize()))
                .text(heading);
        return this;
    }

    public Table row(Element heading) {
        row = body.appendElement("tr");
        row.appendElement("th").attr("scope", "row").appendChild(heading);
        return this;
    }

    public Table row(String heading) {
        return row(new Element("span").text(heading));
    }

    public Table row(long n) {
        return row(Units.power(n));
    }

    public Table text(String text) {
        cell().text(text);
        return this;
    }

    /** Adds an empty cell, for the caller to fill. */
    public Element cell() {
        return row.appendElement("td");
    }

    public Table number(String text) {
        numberCell().text(text);
        return this;
    }

    public Table count(long count) {
        return number(Units.count(count));
    }

    public Table value(Metric metric, Optional<Estimate> reading) {
        cell(reading, reading.map(found -> metric.format(found.value())));
        return this;
    }

    public Table valueWithError(Metric metric, Optional<Estimate> reading) {
        return withError(cell(reading, reading.map(found -> metric.format(found.value()))), reading);
    }

    public Table time(Estimate nanos) {
        return valueWithError(Metric.TIME, Optional.of(nanos));
    }

    public Table ratio(Optional<Estimate> ratio) {
        Element cell = cell(ratio, ratio.map(found -> Units.number(found.value()) + "×"));
        return withError(cell, ratio.filter(found -> found.logError() > 0));
    }

    public Table ratioWithError(Estimate ratio) {
        return withError(cell(Optional.of(ratio), Optional.of(Units.ratio(ratio.value()) + "×")), Optional.of(ratio));
    }

    private Table withError(Element cell, Optional<Estimate> reading) {
        cell.appendElement("small")
                .addClass("error")
                .text(reading.map(found -> " " + Units.error(found)).orElse(""));
        return this;
    }

    public Element element() {
        return frame;
    }

    private Element cell(Optional<Estimate> reading, Optional<String> text) {
        Element cell = numberCell().text(text.orElse("–"));
        reading.ifPresent(found -> cell.attr("data-value", Double.toString(found.value())));
        return cell;
    }

    private Element numberCell() {
        head.child(row.childrenSize()).addClass("number");
        return cell().addClass("number");
    }
}

package org.sieveatlas.site.measured;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.jsoup.nodes.Element;
import org.sieveatlas.site.Page;
import org.sieveatlas.site.measured.Axis.Tick;
import org.sieveatlas.site.measured.Series.Point;

/**
 * A line chart against n, in SVG. Every position is a percentage, so the chart stretches to any width while its text
 * and lines keep their size. The style sheet gives all colours.
 */
final class Chart {
    private static final int GUIDE_PIECES = 10;

    private final String title;
    private final List<Series> lines;
    private final Axis across;
    private final Axis up;
    private final Element svg = new Element("svg");

    /**
     * Draws the axes.
     *
     * @param scale makes the vertical axis for a least and a greatest value
     */
    Chart(String title, List<Series> all, BiFunction<Double, Double, Axis> scale) {
        this.title = title;
        this.lines = all.stream().filter(series -> !series.points().isEmpty()).toList();
        List<Point> points =
                lines.stream().flatMap(series -> series.points().stream()).toList();
        DoubleSummaryStatistics sizes = points.stream().mapToDouble(Point::n).summaryStatistics();
        DoubleSummaryStatistics values = points.stream()
                .flatMapToDouble(point ->
                        DoubleStream.of(point.reading().low(), point.reading().high()))
                .summaryStatistics();
        across = points.isEmpty() ? Axis.ofSizes(1e4, 1e9) : Axis.ofSizes(sizes.getMin(), sizes.getMax());
        up = points.isEmpty() ? scale.apply(1.0, 1.0) : scale.apply(values.getMin(), values.getMax());
        svg.attr("role", "img").attr("aria-label", title + " against n, for " + lines.size() + " sieves");
        drawAxes();
    }

    static Chart of(Metric metric, List<Entry> sieves) {
        return new Chart(
                metric.heading() + (metric == Metric.TIME_PER_NUMBER ? " (ns)" : ""),
                sieves.stream().map(entry -> Series.of(entry, metric)).toList(),
                metric == Metric.MEMORY ? Axis::ofBytes : Axis::decimal);
    }

    /** Adds a faint curve for a formula in n, with its name at the right. */
    Chart guide(String name, DoubleUnaryOperator formula) {
        Element guide = svg.appendElement("g").addClass("guide");
        double first = across.ticks().get(0).value();
        double last = across.ticks().get(across.ticks().size() - 1).value();
        double ratio = Math.pow(last / first, 1.0 / GUIDE_PIECES);
        for (int i = 0; i < GUIDE_PIECES; i++) {
            double n = first * Math.pow(ratio, i);
            line(guide, x(n), y(formula.applyAsDouble(n)), x(n * ratio), y(formula.applyAsDouble(n * ratio)));
        }
        text(guide, "100%", y(formula.applyAsDouble(last)), name).attr("dx", "9");
        svg.addClass("has-guides");
        return this;
    }

    /** Finishes a chart of up to four sieves, each with its own colour and pattern, under a key. */
    Element withKey(Page page) {
        Element key = new Element("ul").addClass("key");
        for (int i = 0; i < lines.size(); i++) {
            String style = "series style-" + (i + 1);
            draw(lines.get(i), svg.appendElement("g").attr("class", style));
            Element item = key.appendElement("li");
            Element sample = item.appendElement("svg").attr("class", style).attr("aria-hidden", "true");
            line(sample, "0", "50%", "100%", "50%").addClass("stroke");
            sample.appendElement("circle").attr("cx", "50%").attr("cy", "50%").attr("r", "3.5");
            item.appendChild(lines.get(i).entry().link(page));
        }
        return frame(key);
    }

    /** Finishes a chart of many sieves, all dim but the one that the reader picks from a menu or points at. */
    Element withPicker() {
        Element picker = new Element("label").text("Pick out ");
        Element menu = picker.appendElement("select").addClass("picker");
        for (Series series : lines) {
            String id = series.entry().id();
            menu.appendElement("option")
                    .val(id)
                    .attr("selected", id.equals(Results.BASELINE))
                    .text(series.entry().title());
            Element group = svg.appendElement("g").addClass("series").attr("data-sieve", id);
            draw(series, group);
            for (Point point : series.points()) {
                text(group, x((double) point.n()), y(point.reading().value()), point.label())
                        .addClass("value")
                        .attr("dy", "-11");
            }
            text(group, "0", "0", series.entry().title())
                    .addClass("name")
                    .attr("dx", "8")
                    .attr("dy", "16");
        }
        return frame(picker).addClass("crowded");
    }

    private Element frame(Element key) {
        Element chart = new Element("div").addClass("chart").attr("data-search", "skip");
        Element top = chart.appendElement("div").addClass("chart-top");
        top.appendElement("strong").text(title);
        top.appendChild(key);
        chart.appendElement("div").addClass("plot").appendChild(svg);
        return chart;
    }

    private void drawAxes() {
        Element axes = svg.appendElement("g").addClass("axes");
        for (Tick tick : up.ticks()) {
            line(axes, "0", y(tick.value()), "100%", y(tick.value()));
            text(axes, "0", y(tick.value()), tick.label()).addClass("up").attr("dx", "-9");
        }
        for (Tick tick : across.ticks()) {
            line(axes, x(tick.value()), "0", x(tick.value()), "100%").addClass("across");
            String label = tick.equals(across.ticks().get(0)) ? "n = " + tick.label() : tick.label();
            text(axes, x(tick.value()), "100%", label).addClass("across").attr("dy", "22");
        }
    }

    private void draw(Series series, Element group) {
        List<Point> points = series.points();
        for (int i = 1; i < points.size(); i++) {
            Point from = points.get(i - 1);
            Point to = points.get(i);
            line(
                            group,
                            x((double) from.n()),
                            y(from.reading().value()),
                            x((double) to.n()),
                            y(to.reading().value()))
                    .addClass("stroke");
        }
        for (Point point : points) {
            String x = x((double) point.n());
            if (point.reading().low() < point.reading().high()) {
                line(group, x, y(point.reading().low()), x, y(point.reading().high()))
                        .addClass("error-bar");
            }
            group.appendElement("circle")
                    .attr("cx", x)
                    .attr("cy", y(point.reading().value()))
                    .attr("r", "3.5");
        }
    }

    private static Element line(Element parent, String x1, String y1, String x2, String y2) {
        return parent.appendElement("line")
                .attr("x1", x1)
                .attr("y1", y1)
                .attr("x2", x2)
                .attr("y2", y2);
    }

    private static Element text(Element parent, String x, String y, String text) {
        return parent.appendElement("text").attr("x", x).attr("y", y).text(text);
    }

    private String x(double n) {
        return percent(across.fraction(n));
    }

    private String y(double value) {
        return percent(1 - up.fraction(value));
    }

    private static String percent(double fraction) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * fraction);
    }
}

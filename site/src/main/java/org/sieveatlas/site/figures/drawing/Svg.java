package org.sieveatlas.site.figures.drawing;

import org.jsoup.nodes.Element;

/** A drawing, or a group within one. Its units are pixels, and its looks come from classes in figures.css. */
public final class Svg {
    private final Element element;

    private Svg(Element element) {
        this.element = element;
    }

    public static Svg sized(double width, double height) {
        return new Svg(new Element("svg")).resize(width, height);
    }

    public Svg resize(double width, double height) {
        element.attr("viewBox", "0 0 " + number(width) + " " + number(height))
                .attr("width", number(width))
                .attr("height", number(height));
        return this;
    }

    public Element element() {
        return element;
    }

    public Svg group(String style) {
        return new Svg(add("g", style));
    }

    /** Returns a group that paints in the colour of p. */
    public Svg coloured(long p) {
        return new Svg(element.appendElement("g").attr("data-prime", Long.toString(p)));
    }

    /** Returns a strip at height {@code top} that shows only the part of its drawing from {@code left} on. */
    public Svg window(double left, double top, double width, double height) {
        return new Svg(add("svg", "", "y", top, "width", width, "height", height)
                .attr("viewBox", number(left) + " 0 " + number(width) + " " + number(height)));
    }

    /** Writes text whose middle is at the height y. It is centred on x, unless the style says start or end. */
    public void text(String style, double x, double y, Object text) {
        add("text", style, "x", x, "y", y).attr("dy", ".34em").text(text.toString());
    }

    public void line(String style, double x1, double y1, double x2, double y2) {
        path(style, "M" + point(x1, y1) + "L" + point(x2, y2));
    }

    public void path(String style, String path) {
        add("path", style).attr("d", path);
    }

    public void circle(String style, double x, double y, double radius) {
        add("circle", style, "cx", x, "cy", y, "r", radius);
    }

    public void rect(String style, double left, double top, double width, double height) {
        add("rect", style, "x", left, "y", top, "width", width, "height", height, "rx", Math.min(3, width / 8));
    }

    public void square(String style, double x, double y, double side) {
        rect(style, x - side / 2, y - side / 2, side, side);
    }

    /** Draws an arrow between two points at the height y. It rises by {@code rise}, or hangs if that is negative. */
    public void arrow(String style, double x1, double x2, double y, double rise) {
        Svg arrow = group(style);
        double lean = (x2 - x1) / 6;
        double control = y - rise * 4 / 3;
        String bend = point(x1 + lean, control) + " " + point(x2 - lean, control);
        arrow.path("stroke", "M" + point(x1, y) + "C" + bend + " " + point(x2, y));
        double angle = Math.atan2(rise * 4 / 3, (x2 - x1) / 4.5);
        double length = Math.min(6.5, 2 + Math.abs(x2 - x1) / 3);
        arrow.path(
                "solid",
                "M" + point(x2, y)
                        + "L" + point(x2 - length * Math.cos(angle - 0.42), y - length * Math.sin(angle - 0.42))
                        + "L" + point(x2 - length * Math.cos(angle + 0.42), y - length * Math.sin(angle + 0.42)) + "z");
    }

    /** Returns how many of {@code count} columns to put in each row, so that the rows are few and equally long. */
    public static int perRow(int count, double room, double columnWidth) {
        int rows = rows(count, Math.max(1, (int) (room / columnWidth)));
        return rows(count, rows);
    }

    public static int rows(int count, int perRow) {
        return Math.max(1, (count + perRow - 1) / perRow);
    }

    /** Returns the side of a square that holds numbers up to {@code largest}. */
    public static int side(long largest) {
        return Math.max(28, 8 + 8 * Long.toString(largest).length());
    }

    public static String point(double x, double y) {
        return number(x) + " " + number(y);
    }

    private static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths % 10 == 0 ? Long.toString(tenths / 10) : Double.toString(tenths / 10.0);
    }

    private Element add(String tag, String style, Object... namesAndNumbers) {
        Element child = element.appendElement(tag);
        if (!style.isEmpty()) {
            child.attr("class", style);
        }
        for (int i = 0; i < namesAndNumbers.length; i += 2) {
            child.attr((String) namesAndNumbers[i], number(((Number) namesAndNumbers[i + 1]).doubleValue()));
        }
        return child;
    }
}

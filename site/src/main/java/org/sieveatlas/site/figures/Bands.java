package org.sieveatlas.site.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import org.sieveatlas.site.figures.drawing.Figure;
import org.sieveatlas.site.figures.drawing.Svg;
import org.sieveatlas.site.figures.replay.Moment;
import org.sieveatlas.site.figures.replay.Recording;
import org.sieveatlas.site.figures.replay.Recording.Crossing;

/** {@code bands}: a round's crossings in rising runs, each as a bar of cofactors and a bar of products. */
final class Bands {
    private record Band(Crossing first, Crossing last) {
        String cofactors() {
            return span(first.cofactor(), last.cofactor());
        }

        String products() {
            return span(first.x(), last.x());
        }

        private static String span(long from, long to) {
            return from == to ? Long.toString(from) : from + "–" + to;
        }
    }

    private static final int LANE = 66;
    private static final int MARGIN = 48;

    private Bands() {}

    static void draw(Figure figure, Recording run, Arguments arguments) {
        int round = arguments.round();
        List<Band> bands = new ArrayList<>();
        for (Crossing crossing : Moment.round(run, round).crossings()) {
            boolean rises = !bands.isEmpty() && bands.get(bands.size() - 1).last.x() < crossing.x();
            bands.add(new Band(rises ? bands.remove(bands.size() - 1).first : crossing, crossing));
        }
        if (bands.isEmpty()) {
            throw run.lacks("crossing in the round of " + round);
        }
        Arguments.checkFits(bands.size(), 6, "bands", "lower n");
        String alternative = bands.stream()
                .map(band -> "The cofactors " + band.cofactors() + " give the products " + band.products() + ".")
                .collect(Collectors.joining(" "));
        figure.panel("", alternative, width -> drawing(bands, width));
        figure.explain("cofactors read", sample -> sample.rect("outline", 1, 5, 18, 10));
        figure.explain("products crossed", sample -> sample.rect("solid", 1, 5, 18, 10));
    }

    private static Svg drawing(List<Band> bands, int width) {
        long least =
                bands.stream().mapToLong(band -> band.first.cofactor()).min().orElseThrow();
        long most = bands.stream().mapToLong(band -> band.last.x()).max().orElseThrow();
        LongToDoubleFunction place = x ->
                MARGIN + 14 + (width - MARGIN - 38) * Math.log((double) x / least) / Math.log((double) most / least);
        Svg svg = Svg.sized(width, bands.size() * LANE + 16);
        for (int i = 0; i < bands.size(); i++) {
            Band band = bands.get(i);
            double y = i * LANE + 38;
            svg.text("note start", 0, y, "band " + (i + 1));
            svg.line("axis", MARGIN, y, width, y);
            Svg lane = svg.coloured(band.first.p());
            double from = bar(lane, "outline", place, band.first.cofactor(), band.last.cofactor(), y);
            double to = bar(lane, "solid", place, band.first.x(), band.last.x(), y);
            lane.text("small", from, y + 16, band.cofactors());
            lane.text("small", to, y + 16, band.products());
            lane.arrow("", from, to, y - 8, 18);
            lane.text("label small halo", (from + to) / 2, y - 26, "×" + band.first.p());
        }
        svg.text("note end", width, bands.size() * LANE + 8, "the scale is logarithmic");
        return svg;
    }

    /** Draws a bar, and returns its middle. */
    private static double bar(Svg svg, String style, LongToDoubleFunction place, long from, long to, double y) {
        double left = place.applyAsDouble(from);
        double length = Math.max(3, place.applyAsDouble(to) - left);
        svg.rect(style, left, y - 6, length, 12);
        return left + length / 2;
    }
}

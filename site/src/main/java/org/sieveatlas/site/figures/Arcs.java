package org.sieveatlas.site.figures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Collectors;
import org.sieveatlas.site.figures.Arguments.Range;
import org.sieveatlas.site.figures.drawing.Figure;
import org.sieveatlas.site.figures.drawing.Svg;
import org.sieveatlas.site.figures.replay.Recording;
import org.sieveatlas.site.figures.replay.Recording.Crossing;

/** {@code arcs}: crossings as arrows over number lines. */
final class Arcs {
    /** An arrow to a crossed number. One that starts at that number is not drawn. */
    private record Arc(long from, Crossing crossing, String label) {}

    private static final int LABEL_ROW = 13;

    private final Figure figure;
    private final Range range;
    private final String laneProperty;
    private final Map<Long, List<Arc>> lanes = new TreeMap<>();

    private Arcs(Figure figure, Range range, String laneProperty) {
        this.figure = figure;
        this.range = range;
        this.laneProperty = laneProperty;
    }

    static void draw(Figure figure, Recording run, Arguments arguments) {
        String join = arguments.choice("join", "stride", "cofactor", "round");
        boolean numbered = arguments.choice("label", "none", "order").equals("order");
        Arcs arcs = new Arcs(figure, arguments.range(run), arguments.choice("lanes", "p", "f", "q", "round"));
        List<Long> primes = arguments.numbers("p");
        List<Long> cofactors = arguments.numbers("f");
        List<Crossing> crossings = run.crossings().stream()
                .filter(crossing -> arcs.range.has(crossing.x()))
                .filter(crossing -> primes.isEmpty() || primes.contains(crossing.p()))
                .filter(crossing -> cofactors.isEmpty() || cofactors.contains(crossing.cofactor()))
                .toList();
        if (crossings.isEmpty()) {
            throw run.lacks("crossing that these options choose");
        }
        Arguments.checkFits(crossings.size(), 150, "arcs", "choose some with p, f, from or to");
        Map<Long, Long> previous = new HashMap<>();
        int order = 0;
        for (Crossing crossing : crossings) {
            long from = switch (join) {
                case "stride" -> previous.getOrDefault(crossing.p(), crossing.x());
                case "cofactor" -> crossing.cofactor();
                default -> crossing.round();
            };
            previous.put(crossing.p(), crossing.x());
            order++;
            arcs.lanes
                    .computeIfAbsent(arcs.laneOf(crossing), lane -> new ArrayList<>())
                    .add(new Arc(from, crossing, numbered ? "" + order : ""));
        }
        Arguments.checkFits(arcs.lanes.size(), 10, "lanes", "choose some with p or f");
        figure.panel("", arcs.alternative(), arcs::drawing);
    }

    private long laneOf(Crossing crossing) {
        return switch (laneProperty) {
            case "f" -> crossing.cofactor();
            case "round" -> crossing.round();
            case "q" -> {
                long q = crossing.cofactor();
                while (q > crossing.p() && q % crossing.p() == 0) {
                    q /= crossing.p();
                }
                yield q;
            }
            default -> crossing.p();
        };
    }

    private String nameOf(long lane) {
        return laneProperty.equals("round") ? "round " + lane : laneProperty + " = " + lane;
    }

    private String alternative() {
        return lanes.entrySet().stream()
                .map(lane -> nameOf(lane.getKey()) + ": "
                        + Figure.list(lane.getValue().stream()
                                .map(arc -> (arc.from == arc.crossing.x() ? "" : arc.from + " to ") + arc.crossing.x())
                                .toList())
                        + ".")
                .collect(Collectors.joining(" "));
    }

    private Svg drawing(int width) {
        double left = 10
                + 6.5
                        * lanes.keySet().stream()
                                .mapToInt(lane -> nameOf(lane).length())
                                .max()
                                .orElse(0);
        double unit = (width - left - 14) / Math.max(1, range.to() - range.from());
        // An arrow from outside the range starts at the edge.
        LongToDoubleFunction place = x -> left + Math.max(-6, (x - range.from()) * unit);
        Svg svg = Svg.sized(width, 0);
        double top = 0;
        for (Map.Entry<Long, List<Arc>> lane : lanes.entrySet()) {
            List<Arc> arcs = lane.getValue();
            double y = top
                    + 12
                    + arcs.stream().mapToDouble(arc -> rise(arc, place)).max().orElse(0);
            Svg name = laneProperty.equals("p") ? svg.coloured(lane.getKey()) : svg;
            name.text("label start", 0, y, nameOf(lane.getKey()));
            svg.line("axis", left - 4, y, width - 8, y);
            if (unit >= 4) {
                svg.path(
                        "axis",
                        range.numbers().stream()
                                .map(x -> "M" + Svg.point(place.applyAsDouble(x), y - 2) + "v4")
                                .collect(Collectors.joining()));
            }
            arcs.forEach(arc -> drawArc(svg, arc, place, y));
            arcs.forEach(arc -> drawEnd(svg, arc, place, y));
            top = y + 8 + LABEL_ROW * drawNumbers(svg, arcs, place, y + 14);
        }
        return svg.resize(width, top + 2);
    }

    /** A longer arrow is always higher, so that arrows from one number stay apart. */
    private static double rise(Arc arc, LongToDoubleFunction place) {
        return 2.3 * Math.sqrt(Math.abs(place.applyAsDouble(arc.crossing.x()) - place.applyAsDouble(arc.from)));
    }

    private void drawArc(Svg svg, Arc arc, LongToDoubleFunction place, double y) {
        if (arc.from != arc.crossing.x()) {
            double from = place.applyAsDouble(arc.from);
            svg.coloured(arc.crossing.p())
                    .arrow("", from, place.applyAsDouble(arc.crossing.x()), y - 4, rise(arc, place));
            if (range.has(arc.from)) {
                svg.circle("start-point", from, y, 2.6);
            }
        }
    }

    private void drawEnd(Svg parent, Arc arc, LongToDoubleFunction place, double y) {
        Svg svg = parent.coloured(arc.crossing.p());
        double x = place.applyAsDouble(arc.crossing.x());
        if (arc.crossing.repeat()) {
            drawRepeat(svg, x, y);
            figure.explain("crossed for the first time", sample -> sample.circle("solid", 10, 10, 3.3));
            figure.explain("crossed again", sample -> drawRepeat(sample, 10, 10));
        } else {
            svg.circle("solid", x, y, 3.3);
        }
        if (!arc.label.isEmpty() && arc.from != arc.crossing.x()) {
            svg.text("label small halo", (place.applyAsDouble(arc.from) + x) / 2, y - 5 - rise(arc, place), arc.label);
        }
    }

    private static void drawRepeat(Svg svg, double x, double y) {
        svg.circle("paper", x, y, 4);
        svg.path("stroke strong", "M" + Svg.point(x - 3.2, y - 3.2) + "l6.4 6.4m0 -6.4l-6.4 6.4");
    }

    /** Writes the numbers at the arrows' ends, in two rows where one is crowded, and returns the rows used. */
    private int drawNumbers(Svg svg, List<Arc> arcs, LongToDoubleFunction place, double y) {
        TreeSet<Long> numbers = new TreeSet<>();
        arcs.forEach(arc -> numbers.addAll(List.of(arc.from, arc.crossing.x())));
        double[] free = {0, 0}; // where the last number of each row ends
        for (long number : numbers.subSet(range.from(), true, range.to(), true)) {
            double x = place.applyAsDouble(number);
            double half = 3.1 * Long.toString(number).length() + 1;
            int row = x - half >= free[0] ? 0 : 1;
            if (x - half >= free[row]) {
                svg.text("small", x, y + row * LABEL_ROW, number);
                free[row] = x + half;
            }
        }
        return free[1] > 0 ? 2 : 1;
    }
}

package org.sieveatlas.site.figures;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.sieveatlas.site.figures.drawing.Figure;
import org.sieveatlas.site.figures.drawing.Mark;
import org.sieveatlas.site.figures.drawing.Svg;
import org.sieveatlas.site.figures.replay.Recording;
import org.sieveatlas.site.figures.replay.Recording.Crossing;

/** {@code cofactor-tree}: each composite under the cofactor of its first crossing. */
final class CofactorTree {
    private static final int LEVEL = 54;

    private final Figure figure;
    private final Recording run;
    private final List<Crossing> edges;
    private final int side;

    private CofactorTree(Figure figure, Recording run) {
        this.figure = figure;
        this.run = run;
        edges = run.crossings().stream()
                .filter(crossing -> !crossing.repeat())
                .sorted(Comparator.comparingLong(Crossing::x))
                .toList();
        side = Svg.side(run.n());
    }

    static void draw(Figure figure, Recording run, Arguments arguments) {
        CofactorTree tree = new CofactorTree(figure, run);
        List<Long> chosen = arguments.numbers("root");
        List<Long> roots = chosen.isEmpty() ? tree.roots() : chosen;
        if (roots.isEmpty()) {
            throw run.lacks("crossing");
        }
        Arguments.checkFits(roots.size(), 16, "trees", "lower n, or choose a root");
        roots.forEach(tree::addPanel);
    }

    private List<Long> roots() {
        return edges.stream()
                .map(Crossing::cofactor)
                .filter(f -> edges.stream().noneMatch(edge -> edge.x() == f))
                .distinct()
                .sorted()
                .toList();
    }

    private void addPanel(long root) {
        if (children(root).isEmpty()) {
            throw run.lacks("crossing with the cofactor " + root);
        }
        Arguments.checkFits(leaves(root), 16, "leaves in one tree", "lower n, or choose another root");
        figure.panel("", describe(root).strip(), width -> {
            double column = Math.max(side, Math.min(side + 12, width / (double) leaves(root)));
            Svg svg = Svg.sized(leaves(root) * column, depth(root) * LEVEL + side + 2);
            double y = side / 2.0 + 1;
            double x = drawChildren(svg, root, 0, y, column);
            figure.mark(run.isPrime(root) ? Mark.PRIME : Mark.OPEN, svg.coloured(root), x, y, side + 2, root);
            return svg;
        });
    }

    /** Draws all that hangs from f, in the columns from {@code left} on, and returns where f itself belongs. */
    private double drawChildren(Svg svg, long f, double left, double y, double column) {
        List<Crossing> children = children(f);
        double middle = left + leaves(f) * column / 2;
        double next = left;
        for (Crossing child : children) {
            double x = drawChildren(svg, child.x(), next, y + LEVEL, column);
            next += leaves(child.x()) * column;
            Svg edge = svg.coloured(child.p());
            double top = y + side / 2.0 - 1;
            edge.path(
                    "stroke",
                    "M" + Svg.point(middle, top) + "C" + Svg.point(middle, top + 12) + " " + Svg.point(x, top) + " "
                            + Svg.point(x, y + LEVEL - side / 2.0));
            edge.text("label small halo", x, y + LEVEL - side / 2.0 - 9, "×" + child.p());
            Mark.OPEN.draw(svg, x, y + LEVEL, side, child.x());
        }
        return middle;
    }

    private String describe(long f) {
        List<Long> below = children(f).stream().map(Crossing::x).toList();
        return below.isEmpty()
                ? ""
                : "Under " + f + ": " + Figure.list(below) + ". "
                        + below.stream().map(this::describe).collect(Collectors.joining());
    }

    private List<Crossing> children(long f) {
        return edges.stream().filter(edge -> edge.cofactor() == f).toList();
    }

    private int leaves(long f) {
        return Math.max(
                1, children(f).stream().mapToInt(child -> leaves(child.x())).sum());
    }

    private int depth(long f) {
        return children(f).stream()
                .mapToInt(child -> 1 + depth(child.x()))
                .max()
                .orElse(0);
    }
}

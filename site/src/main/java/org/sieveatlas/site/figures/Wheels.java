package org.sieveatlas.site.figures;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.LongStream;
import org.sieveatlas.catalog.StepProbe.Kind;
import org.sieveatlas.site.figures.drawing.Figure;
import org.sieveatlas.site.figures.drawing.Mark;
import org.sieveatlas.site.figures.drawing.Svg;
import org.sieveatlas.site.figures.replay.Moment;
import org.sieveatlas.site.figures.replay.Recording;
import org.sieveatlas.site.figures.replay.Recording.Crossing;
import org.sieveatlas.site.figures.replay.Recording.Step;
import org.sieveatlas.site.figures.replay.Snapshot;

/** {@code roll} and {@code flags}: the numbers that a wheel keeps. */
final class Wheels {
    private Wheels() {}

    static void roll(Figure figure, Recording run, Arguments arguments) {
        int p = arguments.round();
        Moment round = Moment.round(run, p);
        Step roll = round.steps().stream()
                .filter(step -> step.kind() == Kind.ROLL)
                .findFirst()
                .orElseThrow(() -> run.lacks("roll in the round of " + p));
        List<Long> spokes = spokes(roll.a());
        Arguments.checkFits(spokes.size(), 8, "spokes", "choose an earlier round");
        Snapshot after = new Snapshot(run, round.end());
        int rows = Svg.rows((int) roll.b(), (int) roll.a());
        int side = Svg.side(roll.b()) + 2;
        String alternative = "The wheel " + Figure.list(spokes) + " is copied as far as " + roll.b() + ". Then " + p
                + " leaves it, and these are crossed: "
                + Figure.list(
                        round.crossings().stream().map(Crossing::x).sorted().toList()) + ".";
        figure.panel("", alternative, width -> {
            Svg svg = Svg.sized(60 + spokes.size() * side, rows * side + 8);
            svg.line("axis", 0, side + 4, 60 + spokes.size() * side, side + 4);
            for (int row = 0; row < rows; row++) {
                double y = (row + 0.5) * side + (row == 0 ? 0 : 8);
                svg.text("note end", 54, y, row == 0 ? "old wheel" : "+ " + row * roll.a());
                for (int column = 0; column < spokes.size(); column++) {
                    long x = row * roll.a() + spokes.get(column);
                    Mark mark = x == p ? Mark.PRIME : after.isCrossed(x) ? Mark.CROSSED : Mark.OPEN;
                    if (x == p || after.stores(x) || row == 0) {
                        figure.mark(mark, svg.coloured(p), 60 + (column + 0.5) * side, y, side, x);
                    }
                }
            }
            return svg;
        });
    }

    static void flags(Figure figure, Recording run, Arguments arguments) {
        Snapshot end = new Snapshot(run, run.steps().size());
        List<Long> numbers =
                arguments.range(run).numbers().stream().filter(end::isOnWheel).toList();
        Arguments.checkFits(numbers.size(), 128, "flags", "choose some with from and to");
        int columns = arguments.number("columns", 8, 2, 16);
        boolean eachIndex = arguments.choice("index", "no", "yes").equals("yes");
        String rowName = arguments.text("row", "row");
        String columnName = arguments.text("column", "column");
        int side = Svg.side(run.n()) + 2;
        int margin = eachIndex ? 46 : 20 + 6 * Math.max(rowName.length() + 1, columnName.length());
        String alternative = "The flags stand for " + Figure.list(numbers) + ", in that order.";
        figure.panel("", alternative, width -> {
            // Rows that have numbers of their own mean something, and so keep their length.
            int perRow = eachIndex ? Math.min(columns, Svg.perRow(columns, width - margin, side)) : columns;
            int height = eachIndex ? side + 24 : side;
            Svg svg = Svg.sized(
                    margin + perRow * side, Svg.rows(numbers.size(), perRow) * height + (eachIndex ? -4 : 20));
            for (int i = 0; i < numbers.size(); i++) {
                int row = i / perRow;
                long number = numbers.get(i);
                double x = margin + (i % perRow + 0.5) * side;
                double top = row * height;
                if (eachIndex || row == 0) {
                    svg.text("note", x, top + 10, i);
                }
                if (i % perRow == 0) {
                    svg.text("note end", margin - 5, top + 20 + side / 2.0, eachIndex ? "number" : rowName + " " + row);
                    if (eachIndex || row == 0) {
                        svg.text("note end", margin - 5, top + 10, eachIndex ? "index" : columnName);
                    }
                }
                boolean crossed = end.isCrossed(number);
                Svg colour = crossed ? svg.coloured(end.crossers(number).get(0)) : svg;
                figure.mark(crossed ? Mark.CROSSED : Mark.OPEN, colour, x, top + 20 + side / 2.0, side, number);
            }
            return svg;
        });
    }

    private static List<Long> spokes(long length) {
        return LongStream.rangeClosed(1, length)
                .filter(x ->
                        BigInteger.valueOf(x).gcd(BigInteger.valueOf(length)).equals(BigInteger.ONE))
                .boxed()
                .toList();
    }
}

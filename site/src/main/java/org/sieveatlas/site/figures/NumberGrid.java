package org.sieveatlas.site.figures;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sieveatlas.site.figures.Arguments.Range;
import org.sieveatlas.site.figures.drawing.Figure;
import org.sieveatlas.site.figures.drawing.Mark;
import org.sieveatlas.site.figures.drawing.Svg;
import org.sieveatlas.site.figures.replay.Moment.View;
import org.sieveatlas.site.figures.replay.Recording;
import org.sieveatlas.site.figures.replay.Recording.Crossing;
import org.sieveatlas.site.figures.replay.Snapshot;

/** {@code grid}: the numbers in rows, before and after a moment. */
final class NumberGrid {
    private final Figure figure;
    private final View view;
    private final Snapshot state;
    private final Snapshot earlier;
    private final Map<Long, Long> products = new HashMap<>(); // each to the number that crosses it
    private final Map<Long, Long> cofactors = new HashMap<>();

    private NumberGrid(Figure figure, View view) {
        this.figure = figure;
        this.view = view;
        state = view.state();
        earlier = view.earlier();
        for (Crossing crossing : view.moment().crossings()) {
            products.putIfAbsent(crossing.x(), crossing.p());
            if (!view.after()) {
                cofactors.putIfAbsent(crossing.cofactor(), crossing.p());
            }
        }
    }

    static void draw(Figure figure, Recording run, Arguments arguments) {
        Range range = arguments.range(run);
        Arguments.checkFits(range.numbers().size(), 240, "numbers", "choose some with from and to");
        int columns = arguments.number("columns", 10, 2, 30);
        for (View view : arguments.views(run)) {
            NumberGrid grid = new NumberGrid(figure, view);
            figure.panel(view.title(), grid.alternative(range), width -> grid.drawing(range, columns));
        }
    }

    private String alternative(Range range) {
        List<Long> left = range.numbers().stream()
                .filter(x -> markOf(x) == Mark.PRIME || (state.stores(x) && !state.isCrossed(x)))
                .toList();
        List<Long> crossed =
                range.numbers().stream().filter(products::containsKey).toList();
        String text = "The numbers left from " + range.from() + " to " + range.to() + ": " + Figure.list(left) + ".";
        return crossed.isEmpty()
                ? text
                : text + (view.after() ? " Just crossed: " : " About to be crossed: ") + Figure.list(crossed) + ".";
    }

    private Svg drawing(Range range, int columns) {
        List<Long> numbers = range.numbers();
        int side = Svg.side(range.to()) + 1;
        Svg svg = Svg.sized(columns * side + 2, Svg.rows(numbers.size(), columns) * side + 2);
        for (int i = 0; i < numbers.size(); i++) {
            long number = numbers.get(i);
            double x = 1 + (i % columns + 0.5) * side;
            double y = 1 + (Math.floorDiv(i, columns) + 0.5) * side;
            Mark mark = markOf(number);
            Svg cell = svg.coloured(colourOf(number, mark));
            if (mark == Mark.PRIME && !view.moment().isEnd()) {
                mark.draw(cell, x, y, side, number);
                figure.explain(mark, "the prime that crosses");
            } else if (mark == Mark.CROSSED && !state.isCrossed(number)) {
                mark.draw(cell, x, y, side, number);
                figure.explain(mark, "removed");
            } else {
                figure.mark(mark, cell, x, y, side, number);
            }
            if (!view.after() && products.containsKey(number) && mark != Mark.PRODUCT) {
                figure.mark(Mark.PRODUCT, svg.coloured(products.get(number)).group("hollow"), x, y, side, "");
            }
            if (cofactors.containsKey(number)) {
                figure.mark(Mark.COFACTOR, svg, x, y, side, "");
            }
        }
        return svg;
    }

    private Mark markOf(long x) {
        boolean isEnd = view.moment().isEnd();
        if (state.isCrossed(x)) {
            boolean fresh = isEnd || (view.after() && products.containsKey(x));
            return !fresh ? Mark.GONE : state.crossers(x).size() > 1 ? Mark.REPEATED : Mark.CROSSED;
        }
        if (products.containsKey(x)) {
            return Mark.PRODUCT;
        }
        if (view.moment().run().isPrime(x) && (isEnd || products.containsValue(x))) {
            return Mark.PRIME;
        }
        if (state.stores(x)) {
            return earlier.stores(x) ? Mark.OPEN : Mark.CHANGED;
        }
        return earlier.stores(x) ? Mark.CROSSED : Mark.ABSENT;
    }

    private long colourOf(long x, Mark mark) {
        if (mark != Mark.GONE && products.containsKey(x)) {
            return products.get(x);
        }
        return state.isCrossed(x) ? state.crossers(x).get(0) : mark == Mark.PRIME ? x : 0;
    }
}

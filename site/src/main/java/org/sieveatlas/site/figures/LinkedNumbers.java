package org.sieveatlas.site.figures;

import java.util.List;
import org.sieveatlas.catalog.StepProbe.Kind;
import org.sieveatlas.site.figures.Arguments.Range;
import org.sieveatlas.site.figures.drawing.Figure;
import org.sieveatlas.site.figures.drawing.Mark;
import org.sieveatlas.site.figures.drawing.Svg;
import org.sieveatlas.site.figures.replay.Moment.View;
import org.sieveatlas.site.figures.replay.Recording;
import org.sieveatlas.site.figures.replay.Snapshot;

/** {@code list}: the linked list of survivors at a moment. A long list continues in further rows. */
final class LinkedNumbers {
    private static final int GAP = 13;
    private static final int ARC_ROOM = 26;

    private final Figure figure;
    private final List<Long> numbers;
    private final boolean backLinks;
    private final int side;

    private LinkedNumbers(Figure figure, List<Long> numbers, boolean backLinks) {
        this.figure = figure;
        this.numbers = numbers;
        this.backLinks = backLinks;
        side = Svg.side(numbers.get(numbers.size() - 1));
    }

    static void draw(Figure figure, Recording run, Arguments arguments) {
        if (run.steps(Kind.LINK).isEmpty()) {
            throw run.lacks("link");
        }
        Range range = arguments.range(run);
        List<View> views = arguments.views(run);
        List<Snapshot> states = views.stream().map(View::state).toList();
        List<Long> heads = states.stream().map(state -> state.chain().get(0)).toList();
        List<Long> numbers = range.numbers().stream()
                .filter(x -> heads.contains(x) || states.stream().anyMatch(state -> state.stores(x)))
                .toList();
        if (numbers.isEmpty()) {
            throw run.lacks("member from " + range.from() + " to " + range.to());
        }
        Arguments.checkFits(numbers.size(), 48, "numbers", "choose some with from and to");
        LinkedNumbers list = new LinkedNumbers(
                figure, numbers, arguments.choice("links", "forward", "both").equals("both"));
        for (View view : views) {
            List<Long> linked =
                    view.state().chain().stream().filter(numbers::contains).toList();
            figure.panel(
                    view.title(),
                    "The links pass through " + Figure.list(linked) + ".",
                    width -> list.drawing(view, width));
        }
    }

    private Svg drawing(View view, int width) {
        int column = side + GAP;
        int perRow = Svg.perRow(numbers.size(), width, column);
        int rows = Svg.rows(numbers.size(), perRow);
        int height = ARC_ROOM + side + (backLinks ? ARC_ROOM : 4);
        Svg svg = Svg.sized(perRow * column, rows * height);
        Snapshot state = view.state();
        List<Long> chain = state.chain();
        List<Long> oldChain = view.earlier().chain();
        for (int row = 0; row < rows; row++) {
            int first = row * perRow;
            int last = Math.min(first + perRow, numbers.size()) - 1;
            Svg strip = svg.window(first * column, row * height, (last - first + 1) * column, height);
            for (int i = 0; i + 1 < chain.size(); i++) {
                int from = position(chain.get(i));
                int to = position(chain.get(i + 1));
                if (from <= last && to >= first) {
                    int old = oldChain.indexOf(chain.get(i));
                    link(strip, from, to, old < 0 || !oldChain.get(old + 1).equals(chain.get(i + 1)));
                }
            }
            for (int i = first; i <= last; i++) {
                node(strip, state, chain.contains(numbers.get(i)), i);
            }
        }
        return svg;
    }

    /** Returns the column of x. All numbers outside the figure share a column just beyond one of its ends. */
    private int position(long x) {
        return x < numbers.get(0) ? -1 : numbers.contains(x) ? numbers.indexOf(x) : numbers.size();
    }

    private double middle(int position) {
        return (position + 0.5) * (side + GAP);
    }

    private void node(Svg svg, Snapshot state, boolean linked, int position) {
        long x = numbers.get(position);
        double y = ARC_ROOM + side / 2.0;
        if (state.isCrossed(x)) {
            Mark mark = linked ? Mark.CROSSED : Mark.GONE;
            mark.draw(svg.coloured(state.crossers(x).get(0)), middle(position), y, side, x);
            figure.explain(mark, linked ? "crossed, but still linked" : "removed");
        } else {
            (linked ? Mark.OPEN : Mark.ABSENT).draw(svg, middle(position), y, side, x);
        }
    }

    private void link(Svg svg, int from, int to, boolean changed) {
        String style = changed ? "new-link" : "link";
        if (changed) {
            figure.explain("new link", sample -> sample.arrow("new-link", 1, 19, 10, 0));
        }
        if (to == from + 1) {
            double left = middle(from) + side / 2.0 - 1;
            double right = middle(to) - side / 2.0 + 1;
            double y = ARC_ROOM + side / 2.0;
            svg.arrow(style, left, right, backLinks ? y - 5 : y, 0);
            if (backLinks) {
                svg.arrow(style, right, left, y + 5, 0);
            }
        } else {
            double rise = Math.min(ARC_ROOM - 4, 8 + 3.0 * (to - from));
            svg.arrow(style, middle(from) + 5, middle(to) - 5, ARC_ROOM, rise);
            if (backLinks) {
                svg.arrow(style, middle(to) - 5, middle(from) + 5, ARC_ROOM + side, -rise);
            }
        }
    }
}

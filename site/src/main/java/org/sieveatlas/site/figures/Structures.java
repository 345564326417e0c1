package org.sieveatlas.site.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.sieveatlas.catalog.StepProbe.Kind;
import org.sieveatlas.site.figures.Arguments.Range;
import org.sieveatlas.site.figures.drawing.Figure;
import org.sieveatlas.site.figures.drawing.Mark;
import org.sieveatlas.site.figures.drawing.Svg;
import org.sieveatlas.site.figures.replay.Moment.View;
import org.sieveatlas.site.figures.replay.Recording;
import org.sieveatlas.site.figures.replay.Recording.Step;
import org.sieveatlas.site.figures.replay.Snapshot;

/** {@code array}, {@code heap} and {@code stacks}: a sieve's named arrays and stacks at a moment. */
final class Structures {
    private static final int HEADING = 20;
    private static final int MOST_ENTRIES = 64;

    private Structures() {}

    static void arrays(Figure figure, Recording run, Arguments arguments) {
        List<String> names = run.names(Kind.CELL, arguments.words("name"), "array");
        LongSummaryStatistics used = places(run.steps(Kind.CELL), names);
        List<Long> indices = arguments.range(used.getMin(), used.getMax()).numbers();
        Arguments.checkFits(indices.size(), MOST_ENTRIES, "entries", "choose some with from and to");
        String marks = arguments.choice("mark", "none", "crossed", "dead");
        boolean markCrossed = marks.equals("crossed");
        int side = Svg.side(run.n() + 1L);
        double margin = 8 + 8.0 * names.stream().mapToInt(String::length).max().orElse(0);
        for (View view : arguments.views(run)) {
            Snapshot state = view.state();
            Snapshot earlier = view.earlier();
            String alternative = names.stream()
                    .flatMap(name -> indices.stream()
                            .filter(i -> !state.cell(name, i).isEmpty())
                            .map(i -> name + "[" + i + "] = " + state.cell(name, i)))
                    .collect(Collectors.joining(", ", "The entries written so far: ", "."));
            figure.panel(view.title(), alternative, width -> {
                int perRow = Svg.perRow(indices.size(), width - margin, side);
                int height = HEADING + 4 + names.size() * side + 8;
                Svg svg = Svg.sized(margin + perRow * side, Svg.rows(indices.size(), perRow) * height - 8);
                for (int i = 0; i < indices.size(); i++) {
                    long index = indices.get(i);
                    double x = margin + (i % perRow + 0.5) * side;
                    double top = Math.floorDiv(i, perRow) * height;
                    if (markCrossed && state.isCrossed(index)) {
                        Mark.GONE.draw(svg.coloured(state.crossers(index).get(0)), x, top + 12, 24, index);
                        figure.explain(Mark.GONE, "crossed");
                    } else {
                        svg.text(markCrossed ? "label" : "note", x, top + 12, index);
                    }
                    for (String name : names) {
                        double y = top + HEADING + 4 + (names.indexOf(name) + 0.5) * side;
                        if (i % perRow == 0) {
                            svg.text("code end", margin - 6, y, name);
                        }
                        String value = state.cell(name, index);
                        if (marks.equals("dead") && isDead(state, name, index)) {
                            Mark.GONE.draw(svg, x, y, side, value);
                            figure.explain(Mark.GONE, "dead");
                        } else {
                            boolean same = value.equals(earlier.cell(name, index));
                            figure.mark(same ? Mark.OPEN : Mark.CHANGED, svg, x, y, side, value);
                        }
                    }
                }
                return svg;
            });
        }
    }

    /** In an array of survivors, an entry is dead if its number is crossed, or has been copied to the left. */
    private static boolean isDead(Snapshot state, String name, long index) {
        String value = state.cell(name, index);
        return !value.isEmpty()
                && (state.isCrossed(Long.parseLong(value))
                        || LongStream.range(0, index)
                                .anyMatch(i -> state.cell(name, i).equals(value)));
    }

    /** Draws the first array as a tree, with the entries of any others below its own. */
    static void heap(Figure figure, Recording run, Arguments arguments) {
        List<String> names = run.names(Kind.CELL, arguments.words("name"), "array");
        LongSummaryStatistics used = places(run.steps(Kind.CELL), names);
        int size = (int) (used.getMax() - used.getMin() + 1);
        Arguments.checkFits(size, 15, "entries", "lower n");
        int side = Svg.side(run.n() + 1L);
        int leaves = Integer.highestOneBit(size);
        double width = Math.max(200, leaves * (side + 8));
        int level = side + 14 * names.size() + 4;
        for (View view : arguments.views(run)) {
            Snapshot state = view.state();
            Svg svg = Svg.sized(width, (Integer.numberOfTrailingZeros(leaves) + 1) * level - 14);
            Svg edges = svg.group("");
            List<String> entries = new ArrayList<>();
            // The children of node k are 2k and 2k + 1, whatever index the root has.
            for (int k = 1;
                    k <= size
                            && !state.cell(names.get(0), used.getMin() + k - 1).isEmpty();
                    k++) {
                long index = used.getMin() + k - 1;
                int row = Integer.highestOneBit(k);
                double x = width * (k - row + 0.5) / row;
                double y = Integer.numberOfTrailingZeros(row) * level + side / 2.0;
                if (k > 1) {
                    edges.line("axis", x, y, x + (k % 2 == 0 ? 0.5 : -0.5) * width / row, y - level);
                }
                String key = state.cell(names.get(0), index);
                boolean same = names.stream()
                        .allMatch(name ->
                                state.cell(name, index).equals(view.earlier().cell(name, index)));
                figure.mark(same ? Mark.OPEN : Mark.CHANGED, svg, x, y, side, key);
                for (int i = 1; i < names.size(); i++) {
                    String label = names.get(i) + " " + state.cell(names.get(i), index);
                    svg.text("note halo", x, y + side / 2.0 + 14 * i - 7, label);
                }
                entries.add(key);
            }
            figure.panel(view.title(), "The heap, row by row: " + Figure.list(entries) + ".", available -> svg);
        }
    }

    static void stacks(Figure figure, Recording run, Arguments arguments) {
        List<String> names = run.names(Kind.PUSH, arguments.words("name"), "stack");
        List<View> views = arguments.views(run);
        int side =
                Svg.side(run.steps(Kind.PUSH).stream().mapToLong(Step::b).max().orElse(0));
        // Every panel has the same slots, so that they can be compared.
        int end = views.stream().mapToInt(view -> view.moment().end()).max().orElse(0);
        List<Step> pushes = run.steps().subList(0, end).stream()
                .filter(step -> step.kind() == Kind.PUSH)
                .toList();
        Range slots = arguments.range(0, Math.max(0, places(pushes, names).getMax()));
        Arguments.checkFits(slots.numbers().size(), MOST_ENTRIES, "slots", "choose some with from and to");
        for (View view : views) {
            names.forEach(name -> rowOfStacks(figure, view, name, slots.numbers(), side));
        }
    }

    private static void rowOfStacks(Figure figure, View view, String name, List<Long> slots, int side) {
        Snapshot state = view.state();
        Snapshot earlier = view.earlier();
        Snapshot later = new View(view.moment(), true).state();
        int tallest = 1;
        List<String> contents = new ArrayList<>();
        for (long slot : slots) {
            tallest = Math.max(
                    tallest,
                    Math.max(
                            earlier.stack(name, slot).size(),
                            later.stack(name, slot).size()));
            if (!state.stack(name, slot).isEmpty()) {
                contents.add(name + "[" + slot + "] holds " + Figure.list(state.stack(name, slot)) + ".");
            }
        }
        Arguments.checkFits(tallest, 12, "values in a stack", "lower n");
        int depth = tallest * side + 4;
        String alternative = contents.isEmpty() ? "All are empty." : String.join(" ", contents);
        figure.panel(view.title(), alternative, width -> {
            int column = side + 6;
            int perRow = Svg.perRow(slots.size(), width - 30, column);
            int height = depth + HEADING + 8;
            Svg svg = Svg.sized(30 + perRow * column, Svg.rows(slots.size(), perRow) * height - 6);
            for (int i = 0; i < slots.size(); i++) {
                long slot = slots.get(i);
                double x = 30 + (i % perRow + 0.5) * column;
                double floor = Math.floorDiv(i, perRow) * height + depth;
                if (i % perRow == 0) {
                    svg.text("note start", 0, floor + 12, "index");
                }
                svg.path("axis", "M" + Svg.point(x - side / 2.0, floor - 9) + "v9h" + side + "v-9");
                svg.text("note", x, floor + 12, slot);
                List<Long> values = state.stack(name, slot);
                for (int j = 0; j < values.size(); j++) {
                    Mark mark = earlier.stack(name, slot).contains(values.get(j)) ? Mark.OPEN : Mark.CHANGED;
                    figure.mark(mark, svg, x, floor - 1 - (j + 0.5) * side, side, values.get(j));
                }
            }
            return svg;
        });
    }

    private static LongSummaryStatistics places(List<Step> steps, List<String> names) {
        return steps.stream()
                .filter(step -> names.contains(step.name()))
                .mapToLong(Step::a)
                .summaryStatistics();
    }
}

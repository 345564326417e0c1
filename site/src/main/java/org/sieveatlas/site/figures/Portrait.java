package org.sieveatlas.site.figures;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jsoup.nodes.Element;
import org.sieveatlas.api.Sieve;
import org.sieveatlas.catalog.StepCounter;
import org.sieveatlas.catalog.StepProbe.Kind;
import org.sieveatlas.results.Units;
import org.sieveatlas.site.figures.drawing.Svg;
import org.sieveatlas.site.figures.replay.Recording;
import org.sieveatlas.site.figures.replay.Recording.Step;

/** The number that a sieve touches, against the number of touches before. */
final class Portrait {
    private static final int N = 3000;

    /** A sieve with more steps than this is drawn to a tenth of N, where the contract limits its steps. */
    private static final int MOST_STEPS = 1_000_000;

    private static final Set<Kind> TOUCHES = EnumSet.of(Kind.CROSS, Kind.INSERT, Kind.DROP, Kind.TEST);

    /** The theme has no colours for greater primes, so their dots can share one path. */
    private static final int LAST_COLOURED = 31;

    private final int n;
    private final List<Step> touches;

    Portrait(Sieve sieve) {
        int usual = (int) Math.min(N, sieve.description().maxLimit());
        // A first run only counts, because the steps of a quadratic sieve would be too many to record.
        boolean tooLong = StepCounter.count(sieve, usual)
                .map(counts -> counts.steps() > MOST_STEPS)
                .orElse(false);
        n = tooLong ? usual / 10 : usual;
        Recording run = Recording.of(sieve, n);
        touches = run.steps().stream()
                .filter(step -> TOUCHES.contains(step.kind()) && step.a() <= n)
                .toList();
    }

    /** Tells whether the sieve reports no single numbers. */
    boolean isBlank() {
        return touches.isEmpty();
    }

    /** Returns what the horizontal axis counts, such as "2,569 crossings". */
    String length() {
        return Units.count(touches.size()) + (onlyCrosses() ? " crossings" : " touches");
    }

    String explanation() {
        return "Each dot is one " + (onlyCrosses() ? "crossing" : "number added, tested or removed") + " in a run to "
                + Units.count(n) + ". Its height is the number, and the dots are in order from left to right."
                + " A crossing has the colour of its prime.";
    }

    /** Returns the plot with its axes. The dots are rounded to a grid of this size, which bounds the bytes. */
    Element plot(int columns, int rows) {
        Svg svg = Svg.sized(columns, rows);
        svg.element().attr("preserveAspectRatio", "none");
        dots(columns, rows).forEach((p, dots) -> svg.coloured(p).path("dots", path(dots, rows + 2)));
        Element plot =
                new Element("div").addClass("portrait-plot").attr("role", "img").attr("aria-label", alternative());
        plot.appendElement("span").addClass("top").text(Units.count(n));
        plot.appendElement("span").addClass("bottom").text("0");
        plot.appendChild(svg.element());
        plot.appendElement("span").addClass("time").text(length() + " →");
        return plot;
    }

    private String alternative() {
        long falls = 0;
        for (int i = 1; i < touches.size(); i++) {
            if (touches.get(i - 1).a() - touches.get(i).a() > n / 10) {
                falls++;
            }
        }
        return "In " + length() + ", the sieve jumps back by more than a tenth of its range " + Units.count(falls)
                + (falls == 1 ? " time." : " times.");
    }

    /** Returns each colour's dots, column after column. A spare row keeps a run of dots within its column. */
    private Map<Long, BitSet> dots(int columns, int rows) {
        Map<Long, BitSet> dots = new TreeMap<>();
        for (int i = 0; i < touches.size(); i++) {
            Step step = touches.get(i);
            long colour = step.kind() == Kind.CROSS && step.b() <= LAST_COLOURED ? step.b() : 0;
            long column = Math.round((double) i * columns / touches.size());
            long row = rows - Math.round((double) step.a() * rows / n);
            dots.computeIfAbsent(colour, p -> new BitSet()).set((int) (column * (rows + 2) + row));
        }
        return dots;
    }

    /** Writes each vertical run of dots as one stroke, placed from the end of the last. */
    private static String path(BitSet dots, int height) {
        StringBuilder path = new StringBuilder();
        int last = 0;
        for (int first = dots.nextSetBit(0); first >= 0; first = dots.nextSetBit(last + 1)) {
            int down = first % height - last % height;
            path.append('m')
                    .append(first / height - last / height)
                    .append(down < 0 ? "" : " ")
                    .append(down);
            last = dots.nextClearBit(first) - 1;
            path.append('v').append(last - first);
        }
        return path.toString();
    }

    private boolean onlyCrosses() {
        return touches.stream().allMatch(step -> step.kind() == Kind.CROSS);
    }
}

package org.sieveatlas.site.figures;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.sieveatlas.catalog.StepProbe.Kind;
import org.sieveatlas.site.figures.drawing.Figure;
import org.sieveatlas.site.figures.drawing.Svg;
import org.sieveatlas.site.figures.replay.Recording;

/** {@code tests}: a column for each number, with a mark for each time that the sieve tests it. */
final class TestCounts {
    private static final int STEP = 11;

    private TestCounts() {}

    static void draw(Figure figure, Recording run, Arguments arguments) {
        int n = run.n();
        Arguments.checkFits(n, 60, "numbers", "choose a smaller n");
        int[] counts = new int[n + 1];
        run.steps(Kind.TEST).stream().filter(step -> step.a() <= n).forEach(step -> counts[(int) step.a()]++);
        int most = Arrays.stream(counts).max().orElseThrow();
        if (most == 0) {
            throw run.lacks("tests");
        }
        String alternative = "The tests of each number: "
                + Figure.list(IntStream.rangeClosed(2, n)
                        .mapToObj(x -> x + " has " + counts[x])
                        .toList())
                + ".";
        figure.panel("", alternative, width -> {
            double column = (width - 30.0) / (n - 1);
            double floor = STEP * most + 8;
            Svg svg = Svg.sized(width, floor + 20);
            for (int count = 5; count <= most; count += 5) {
                svg.text("note end", 16, floor - STEP * (count - 0.5), count);
            }
            for (int x = 2; x <= n; x++) {
                double middle = 22 + column * (x - 1.5);
                for (int k = 0; k < counts[x]; k++) {
                    test(svg, run.isPrime(x), middle, floor - STEP * (k + 0.5), Math.min(column, STEP) - 2);
                }
                if (run.isPrime(x)) {
                    svg.text("small", middle, floor + 10, x);
                }
            }
            return svg;
        });
        figure.explain("a test of a prime", sample -> test(sample, true, 10, 10, STEP - 2));
        figure.explain("a test of a composite", sample -> test(sample, false, 10, 10, STEP - 2));
    }

    private static void test(Svg svg, boolean ofPrime, double x, double y, double side) {
        if (ofPrime) {
            svg.circle("solid", x, y, side / 2);
        } else {
            svg.square("outline", x, y, side - 1);
        }
    }
}

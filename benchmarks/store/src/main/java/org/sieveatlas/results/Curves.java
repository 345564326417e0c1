package org.sieveatlas.results;

import java.util.List;

/**
 * Times against one variable, for a chart that is not of the catalogue's sieves.
 *
 * @param name names the file
 * @param provenance where and when it was measured
 * @param quick whether the run was a quick one, with fewer forks
 * @param curves the lines of the chart
 */
public record Curves(String name, Provenance provenance, boolean quick, List<Curve> curves) {
    /** The time of one access to an array, against the array's bytes. */
    public static final String ACCESS_BY_SIZE = "access-by-size";

    /** The time of one access to an array, against the bytes from each access to the next. */
    public static final String ACCESS_BY_STRIDE = "access-by-stride";

    /** The time to count the primes up to x, against x. */
    public static final String COUNTING = "counting";

    /** The time to find the totient of every number up to x, against x. */
    public static final String TOTIENTS = "totients";

    /** One line, with its name for people and its points in increasing order of x. */
    public record Curve(String label, List<Point> points) {
        /** Checks that both are there. */
        public Curve {
            Require.text(label, "label");
            points = Require.entries(points, 1, "points");
        }
    }

    /** The time at one value of the variable. */
    public record Point(long x, Timing time) {
        /** Checks that both are there. */
        public Point {
            Require.positive(x, "x");
            Require.present(time, "time");
        }
    }

    /** Checks that every part is there. */
    public Curves {
        Require.text(name, "name");
        Require.present(provenance, "provenance");
        curves = Require.entries(curves, 1, "curves");
    }
}

package org.sieveatlas.site.measured;

import java.util.ArrayList;
import java.util.List;
import org.sieveatlas.results.Curves;

/**
 * The sizes of the caches, from the first level down.
 *
 * @param reported as the system gives them. A virtual machine may report more than one program gets.
 * @param measured the size from which the time of an access climbs most steeply, for each level
 */
public record Caches(List<Long> reported, List<Long> measured) {
    static final Caches UNKNOWN = new Caches(List.of(), List.of());

    /** Reads the last curve, whose accesses each wait for the one before, and so show every miss. */
    public static Caches of(Curves bySize) {
        List<Curves.Point> points =
                bySize.curves().get(bySize.curves().size() - 1).points();
        List<Long> measured = new ArrayList<>();
        long below = 0;
        for (long reported : bySize.provenance().cacheBytes()) {
            int steepest = -1;
            for (int i = 0; i + 1 < points.size() && points.get(i).x() <= reported; i++) {
                // The climb out of one level goes on for a while, so the next is looked for well beyond it.
                if (points.get(i).x() > 2 * below && (steepest < 0 || climb(points, i) > climb(points, steepest))) {
                    steepest = i;
                }
            }
            if (steepest < 0) {
                break;
            }
            measured.add(points.get(steepest).x());
            below = reported;
        }
        return new Caches(bySize.provenance().cacheBytes(), measured);
    }

    private static double climb(List<Curves.Point> points, int i) {
        return points.get(i + 1).time().nanos() / points.get(i).time().nanos();
    }
}

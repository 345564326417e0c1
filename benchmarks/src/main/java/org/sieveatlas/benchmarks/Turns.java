package org.sieveatlas.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.sieveatlas.benchmarks.results.Timing;

/** Times contestants against one another on a machine whose speed drifts, by letting them take short turns. */
final class Turns {
    private Turns() {}

    /**
     * Returns each contestant's usual time, scaled to the machine's usual speed. A round gives each one turn, in a new
     * order. A turn is weighed against its own round, so a slow spell cancels; the median then drops disturbed turns.
     */
    static List<Double> usualTimes(List<DoubleSupplier> contestants, int rounds, Random random) {
        List<Integer> order =
                new ArrayList<>(IntStream.range(0, contestants.size()).boxed().toList());
        double[][] times = new double[rounds][contestants.size()];
        for (double[] round : times) {
            Collections.shuffle(order, random);
            order.forEach(i -> round[i] = contestants.get(i).getAsDouble());
        }
        double[] paces = Arrays.stream(times)
                .map(Arrays::stream)
                .mapToDouble(Timing::medianOf)
                .toArray();
        double usualPace = Timing.medianOf(Arrays.stream(paces));
        return IntStream.range(0, contestants.size())
                .mapToObj(i -> usualPace
                        * Timing.medianOf(
                                IntStream.range(0, rounds).mapToDouble(round -> times[round][i] / paces[round])))
                .toList();
    }
}
